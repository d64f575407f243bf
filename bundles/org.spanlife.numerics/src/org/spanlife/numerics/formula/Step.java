package org.spanlife.numerics.formula;

/**
 * One step of a compiled formula. Operands are indices of earlier steps, or {@link #NONE}.
 *
 * @param literal the value of a constant, or the index of a variable
 */
record Step(Operation operation, int a, int b, int c, double literal) {
    static final int NONE = -1;

    int operand(int index) {
        return index == 0 ? a : index == 1 ? b : c;
    }
}
