package org.spanlife.numerics.formula;

/** The steps that a formula is made of. An undefined operand (NaN) always gives an undefined result. */
enum Operation {
    CONSTANT,
    VARIABLE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    NEGATE,
    SQRT,
    ABS,
    EXP,
    LN,
    LOG10,
    SIN,
    COS,
    TAN,
    MIN,
    MAX,
    LESS,
    LESS_OR_EQUAL,
    EQUAL,
    NOT_EQUAL,
    IF;

    double apply(double a, double b, double c) {
        return switch (this) {
            case CONSTANT, VARIABLE -> a;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> Double.isNaN(a) ? a : Math.pow(a, b);
            case NEGATE -> -a;
            case SQRT -> Math.sqrt(a);
            case ABS -> Math.abs(a);
            case EXP -> Math.exp(a);
            case LN -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case LESS -> truth(a < b, a, b);
            case LESS_OR_EQUAL -> truth(a <= b, a, b);
            case EQUAL -> truth(a == b, a, b);
            case NOT_EQUAL -> truth(a != b, a, b);
            case IF -> Double.isNaN(a) ? a : a != 0 ? b : c;
        };
    }

    /** The derivative of {@code result} by the operand with the given index. At a tie the first operand counts. */
    double derivative(int operand, double a, double b, double result) {
        boolean first = operand == 0;
        return switch (this) {
            case CONSTANT, VARIABLE, LESS, LESS_OR_EQUAL, EQUAL, NOT_EQUAL -> 0;
            case ADD -> 1;
            case SUBTRACT -> first ? 1 : -1;
            case MULTIPLY -> first ? b : a;
            case DIVIDE -> first ? 1 / b : -result / b;
            case POWER -> first ? b * Math.pow(a, b - 1) : result == 0 ? 0 : result * Math.log(a);
            case NEGATE -> -1;
            case SQRT -> 0.5 / result;
            case ABS -> a < 0 ? -1 : 1;
            case EXP -> result;
            case LN -> 1 / a;
            case LOG10 -> 1 / (a * Math.log(10));
            case SIN -> Math.cos(a);
            case COS -> -Math.sin(a);
            case TAN -> 1 + result * result;
            case MIN, MAX -> first == (result == a) ? 1 : 0;
            case IF -> operand == (a != 0 ? 1 : 2) ? 1 : 0;
        };
    }

    private static double truth(boolean holds, double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
    }
}
