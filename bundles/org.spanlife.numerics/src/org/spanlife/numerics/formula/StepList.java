package org.spanlife.numerics.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects steps, folding constants, sharing repeated subexpressions and turning small powers into products. */
final class StepList {
    private static final int LARGEST_MULTIPLIED_POWER = 16;

    private final List<Step> steps = new ArrayList<>();
    private final Map<Step, Integer> known = new HashMap<>();

    int constant(double value) {
        return intern(new Step(Operation.CONSTANT, Step.NONE, Step.NONE, Step.NONE, value));
    }

    int variable(int index) {
        return intern(new Step(Operation.VARIABLE, Step.NONE, Step.NONE, Step.NONE, index));
    }

    int add(Operation operation, int a) {
        return add(operation, a, Step.NONE, Step.NONE);
    }

    int add(Operation operation, int a, int b) {
        return add(operation, a, b, Step.NONE);
    }

    int add(Operation operation, int a, int b, int c) {
        if (isFixed(a) && isFixed(b) && isFixed(c)) {
            return constant(operation.apply(literal(a), literal(b), literal(c)));
        }
        if (operation == Operation.POWER && isFixed(b)) {
            double exponent = literal(b);
            if (exponent == Math.rint(exponent) && exponent != 0 && Math.abs(exponent) <= LARGEST_MULTIPLIED_POWER) {
                int product = power(a, (int) Math.abs(exponent));
                return exponent > 0 ? product : add(Operation.DIVIDE, constant(1), product);
            }
            if (exponent == 0.5) {
                return add(Operation.SQRT, a);
            }
        }
        return intern(new Step(operation, a, b, c, 0));
    }

    /** The steps up to the one that gives the formula's value. */
    Step[] upTo(int result) {
        return steps.subList(0, result + 1).toArray(Step[]::new);
    }

    private int power(int base, int exponent) {
        if (exponent == 1) {
            return base;
        }
        int half = power(base, exponent / 2);
        int square = add(Operation.MULTIPLY, half, half);
        return exponent % 2 == 0 ? square : add(Operation.MULTIPLY, square, base);
    }

    private boolean isFixed(int step) {
        return step == Step.NONE || steps.get(step).operation() == Operation.CONSTANT;
    }

    private double literal(int step) {
        return step == Step.NONE ? 0 : steps.get(step).literal();
    }

    private int intern(Step step) {
        return known.computeIfAbsent(step, added -> {
            steps.add(added);
            return steps.size() - 1;
        });
    }
}
