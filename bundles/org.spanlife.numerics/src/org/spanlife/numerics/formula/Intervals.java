package org.spanlife.numerics.formula;

import java.util.List;
import org.spanlife.numerics.function.Range;

/** Interval arithmetic, which can show that a formula keeps one sign wherever its variables can be. */
final class Intervals {
    private static final Range ZERO = new Range(0, 0);

    private Intervals() {}

    static Range of(Step[] steps, List<Range> arguments) {
        Range[] ranges = new Range[steps.length + 1];
        ranges[0] = ZERO;
        for (int i = 0; i < steps.length; i++) {
            Step step = steps[i];
            Range a = ranges[step.a() + 1];
            Range b = ranges[step.b() + 1];
            Range c = ranges[step.c() + 1];
            ranges[i + 1] = a.isKnown() && b.isKnown() && c.isKnown() ? apply(step, a, b, c, arguments) : Range.UNKNOWN;
        }
        return ranges[steps.length];
    }

    private static Range apply(Step step, Range a, Range b, Range c, List<Range> arguments) {
        return switch (step.operation()) {
            case CONSTANT -> Range.spanning(step.literal());
            case VARIABLE -> arguments.get((int) step.literal());
            case ADD, NEGATE, SQRT, EXP, LN, LOG10, MIN, MAX, LESS, LESS_OR_EQUAL -> corners(step, a, b);
            case SUBTRACT -> step.a() == step.b() ? ZERO : corners(step, a, b);
            case MULTIPLY -> step.a() == step.b() ? corners(step, size(a), size(a)) : corners(step, a, b);
            case DIVIDE -> b.holdsZero() ? Range.UNKNOWN : corners(step, a, b);
            case POWER -> a.lower() >= 0 ? corners(step, a, b) : Range.UNKNOWN;
            case ABS -> size(a);
            case SIN, COS -> Double.isFinite(a.upper() - a.lower()) ? new Range(-1, 1) : Range.UNKNOWN;
            case TAN -> Range.UNKNOWN;
            case EQUAL, NOT_EQUAL -> new Range(0, 1);
            case IF ->
                !a.holdsZero()
                        ? b
                        : a.lower() == a.upper() ? c : Range.spanning(b.lower(), b.upper(), c.lower(), c.upper());
        };
    }

    /** For an operation that is monotonic in each operand. */
    private static Range corners(Step step, Range a, Range b) {
        Operation operation = step.operation();
        return Range.spanning(
                operation.apply(a.lower(), b.lower(), 0),
                operation.apply(a.lower(), b.upper(), 0),
                operation.apply(a.upper(), b.lower(), 0),
                operation.apply(a.upper(), b.upper(), 0));
    }

    private static Range size(Range a) {
        Range ends = Range.spanning(Math.abs(a.lower()), Math.abs(a.upper()));
        return a.holdsZero() ? new Range(0, ends.upper()) : ends;
    }
}
