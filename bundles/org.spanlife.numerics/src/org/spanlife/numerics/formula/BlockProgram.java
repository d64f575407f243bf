package org.spanlife.numerics.formula;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.spanlife.numerics.function.BlockEvaluator;
import org.spanlife.numerics.kernel.Kernels;

/** Runs a formula a step at a time over a block of points. Buffers are reused so that they stay in the cache. */
final class BlockProgram implements BlockEvaluator {
    private final Step[] steps;
    private final double[][] buffers;

    BlockProgram(Step[] steps, int capacity) {
        this.steps = steps;
        buffers = new double[steps.length][];
        int[] lastUse = new int[steps.length];
        for (int i = 0; i < steps.length; i++) {
            for (int k = 0; k < 3 && steps[i].operand(k) != Step.NONE; k++) {
                lastUse[steps[i].operand(k)] = i;
            }
        }
        Deque<double[]> free = new ArrayDeque<>();
        for (int i = 0; i < steps.length; i++) {
            Step step = steps[i];
            if (step.operation() == Operation.CONSTANT) {
                buffers[i] = new double[capacity];
                Arrays.fill(buffers[i], step.literal());
            } else if (step.operation() != Operation.VARIABLE) {
                buffers[i] = free.isEmpty() ? new double[capacity] : free.pop();
            }
            for (int k = 0; k < 3 && step.operand(k) != Step.NONE; k++) {
                int operand = step.operand(k);
                if (lastUse[operand] == i && steps[operand].a() != Step.NONE) {
                    free.push(buffers[operand]);
                    lastUse[operand] = -1;
                }
            }
        }
    }

    @Override
    public double[] evaluate(double[][] columns, int count) {
        for (int i = 0; i < steps.length; i++) {
            Step step = steps[i];
            if (step.operation() == Operation.VARIABLE) {
                buffers[i] = columns[(int) step.literal()];
            } else if (step.operation() != Operation.CONSTANT) {
                double[] a = buffers[step.a()];
                double[] b = step.b() == Step.NONE ? a : buffers[step.b()];
                run(step.operation(), a, b, step.c() == Step.NONE ? a : buffers[step.c()], buffers[i], count);
            }
        }
        return buffers[steps.length - 1];
    }

    private static void run(Operation operation, double[] a, double[] b, double[] c, double[] out, int count) {
        switch (operation) {
            case ADD -> Kernels.add(a, b, out, count);
            case SUBTRACT -> Kernels.subtract(a, b, out, count);
            case MULTIPLY -> Kernels.multiply(a, b, out, count);
            case DIVIDE -> Kernels.divide(a, b, out, count);
            case NEGATE -> Kernels.affine(a, -1, -0.0, out, count);
            case SQRT -> Kernels.sqrt(a, out, count);
            case MIN -> Kernels.min(a, b, out, count);
            case MAX -> Kernels.max(a, b, out, count);
            case EXP -> Kernels.exp(a, out, count);
            case LN -> Kernels.log(a, out, count);
            default -> {
                for (int i = 0; i < count; i++) {
                    out[i] = operation.apply(a[i], b[i], c[i]);
                }
            }
        }
    }
}
