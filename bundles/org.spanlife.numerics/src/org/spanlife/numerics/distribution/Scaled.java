package org.spanlife.numerics.distribution;

import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.spanlife.numerics.kernel.Kernels;
import org.spanlife.numerics.random.RandomStream;

/** {@code shift + scale·Y} for a distribution Y of Commons Statistics. The subclasses add faster sampling. */
class Scaled implements Marginal {
    final double shift;
    final double scale;
    private final ContinuousDistribution base;

    Scaled(ContinuousDistribution base, double shift, double scale) {
        this.base = base;
        this.shift = shift;
        this.scale = scale;
    }

    @Override
    public double mean() {
        return shift + scale * base.getMean();
    }

    @Override
    public double standardDeviation() {
        return scale * Math.sqrt(base.getVariance());
    }

    @Override
    public double density(double x) {
        return base.density((x - shift) / scale) / scale;
    }

    @Override
    public double cdf(double x) {
        return base.cumulativeProbability((x - shift) / scale);
    }

    @Override
    public double survival(double x) {
        return base.survivalProbability((x - shift) / scale);
    }

    @Override
    public double quantile(double p) {
        return shift + scale * base.inverseCumulativeProbability(p);
    }

    @Override
    public double inverseSurvival(double p) {
        return shift + scale * base.inverseSurvivalProbability(p);
    }

    @Override
    public final void sample(RandomStream random, double[] out, int count) {
        sampleBase(random, out, count);
        Kernels.affine(out, scale, shift, out, count);
    }

    /** Samples Y. */
    void sampleBase(RandomStream random, double[] out, int count) {
        ContinuousDistribution.Sampler sampler = base.createSampler(random.provider());
        for (int i = 0; i < count; i++) {
            out[i] = sampler.sample();
        }
    }
}
