package org.spanlife.reliability.internal.sampling;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.spanlife.numerics.kernel.Kernels;
import org.spanlife.numerics.random.RandomStream;
import org.spanlife.reliability.internal.Space;

/**
 * Monte Carlo outside a sphere that holds no failure (Harbitz, 1986). All weights are equal, so its error is the plain
 * binomial one whatever the shape and number of the failure regions.
 */
final class OutsideSphere implements Sampling.Sampler {
    private final double shape;
    private final double least;
    private final double rate;
    private final double probability;

    OutsideSphere(int dimension, double radius) {
        shape = dimension / 2.0;
        least = radius * radius / 2;
        rate = shape <= 1
                ? 1
                : (least - shape + Math.sqrt((least - shape) * (least - shape) + 4 * least)) / (2 * least);
        probability = RegularizedGamma.Q.value(shape, least);
    }

    /** The probability of lying outside the sphere. */
    double probability() {
        return probability;
    }

    @Override
    public void draw(Space.Block block, RandomStream random, int count, Tally tally) {
        block.draw(random, count);
        double[] scale = new double[count];
        for (double[] column : block.u) {
            for (int i = 0; i < count; i++) {
                scale[i] += column[i] * column[i];
            }
        }
        for (int i = 0; i < count; i++) {
            scale[i] = scale[i] >= 2 * least ? 1 : Math.sqrt(2 * halfSquaredRadius(random) / scale[i]);
        }
        for (double[] column : block.u) {
            Kernels.multiply(column, scale, column, count);
        }
        double[] margins = block.evaluate(count);
        tally.count(margins, count, probability);
        tally.keep(margins, block, count);
    }

    /** A gamma variable beyond {@code least}, by rejection from a shifted exponential (Dagpunar, 1978). */
    private double halfSquaredRadius(RandomStream random) {
        double peak = shape <= 1 ? least : Math.max(least, (shape - 1) / (1 - rate));
        while (true) {
            double value = least + random.nextExponential() / rate;
            if (random.nextExponential() >= (1 - rate) * (value - peak) - (shape - 1) * Math.log(value / peak)) {
                return value;
            }
        }
    }
}
