package org.spanlife.fatigue.internal.loading;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Stress ranges with their cycles in a year.
 *
 * @param sizes in MPa, ascending
 */
public record Ranges(double[] sizes, double[] counts) {
    private static final int STEPS = 40_000;
    /** A Weibull distribution is followed until the chance of more is e to minus this. */
    private static final double REACH = 45;

    static Ranges weibull(double scale, double shape, double cycles) {
        double least = Math.log(1e-2);
        double step = (Math.log(REACH) / shape - least) / STEPS;
        IntToDoubleFunction above = i -> i == 0 ? 1 : Math.exp(-Math.exp(shape * (least + i * step)));
        return new Ranges(
                IntStream.range(0, STEPS)
                        .mapToDouble(i -> scale * Math.exp(least + (i + 0.5) * step))
                        .toArray(),
                IntStream.range(0, STEPS)
                        .mapToDouble(i -> cycles * (above.applyAsDouble(i) - above.applyAsDouble(i + 1)))
                        .toArray());
    }

    Ranges scaled(double sizeFactor, double countFactor) {
        return new Ranges(
                Arrays.stream(sizes).map(size -> size * sizeFactor).toArray(),
                Arrays.stream(counts).map(count -> count * countFactor).toArray());
    }

    /** Σ n·Sᵐ. */
    public double moment(double slope) {
        return IntStream.range(0, sizes.length)
                .mapToDouble(i -> counts[i] * Math.pow(sizes[i], slope))
                .sum();
    }

    /** That sum over the ranges from any size on. */
    public DoubleUnaryOperator momentFrom(double slope) {
        double[] sums = new double[sizes.length + 1];
        for (int i = sizes.length - 1; i >= 0; i--) {
            sums[i] = sums[i + 1] + counts[i] * Math.pow(sizes[i], slope);
        }
        return size -> {
            int place = Arrays.binarySearch(sizes, Math.nextDown(size));
            return sums[place >= 0 ? place + 1 : -place - 1];
        };
    }
}
