package org.spanlife.numerics.distribution;

import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.spanlife.numerics.kernel.Kernels;
import org.spanlife.numerics.random.RandomStream;

/** The families that can be sampled, or mapped from a normal variable, a whole block at a time. */
final class Families {
    private Families() {}

    static final class Normal extends Scaled {
        Normal(double mean, double sd) {
            super(NormalDistribution.of(0, 1), mean, sd);
        }

        @Override
        public double fromStandard(double u) {
            return shift + scale * u;
        }

        @Override
        public double toStandard(double x) {
            return (x - shift) / scale;
        }

        @Override
        public double slope(double u, double x) {
            return scale;
        }

        @Override
        void sampleBase(RandomStream random, double[] out, int count) {
            random.gaussians(out, count);
        }
    }

    static final class Lognormal extends Scaled {
        private final double logSd;
        private final NarrowExponential narrow;

        Lognormal(double median, double logSd) {
            this(0, median, logSd);
        }

        /** The median is measured from the shift. */
        Lognormal(double shift, double median, double logSd) {
            super(LogNormalDistribution.of(0, logSd), shift, median);
            this.logSd = logSd;
            narrow = new NarrowExponential(logSd);
        }

        @Override
        public double fromStandard(double u) {
            return shift + scale * Math.exp(logSd * u);
        }

        @Override
        public double toStandard(double x) {
            return x <= shift ? Double.NEGATIVE_INFINITY : Math.log((x - shift) / scale) / logSd;
        }

        @Override
        public void fromStandard(double[] values, int count) {
            exponentiate(values, count);
            Kernels.affine(values, scale, shift, values, count);
        }

        @Override
        public double slope(double u, double x) {
            return logSd * (shift == 0 ? x : scale * Math.exp(logSd * u));
        }

        @Override
        void sampleBase(RandomStream random, double[] out, int count) {
            random.gaussians(out, count);
            if (logSd <= NarrowExponential.WIDEST) {
                narrow.apply(out, count);
            } else {
                exponentiate(out, count);
            }
        }

        private void exponentiate(double[] values, int count) {
            Kernels.affine(values, logSd, 0, values, count);
            Kernels.exp(values, values, count);
        }
    }

    static final class Gumbel extends Scaled {
        Gumbel(double mode, double scale) {
            super(GumbelDistribution.of(0, 1), mode, scale);
        }

        @Override
        void sampleBase(RandomStream random, double[] out, int count) {
            random.gumbels(out, count);
        }
    }

    static final class Weibull extends Scaled {
        private final double shape;

        Weibull(double shape, double scale) {
            super(WeibullDistribution.of(shape, 1), 0, scale);
            this.shape = shape;
        }

        @Override
        void sampleBase(RandomStream random, double[] out, int count) {
            random.exponentials(out, count);
            Kernels.log(out, out, count);
            Kernels.affine(out, 1 / shape, 0, out, count);
            Kernels.exp(out, out, count);
        }
    }

    static final class Exponential extends Scaled {
        Exponential(double start, double scale) {
            super(ExponentialDistribution.of(1), start, scale);
        }

        /** Not by way of x, which rounding can put just outside the support. */
        @Override
        public double slope(double u, double x) {
            return scale * StandardNormal.density(u) / Math.max(StandardNormal.cdf(-u), Double.MIN_NORMAL);
        }

        @Override
        void sampleBase(RandomStream random, double[] out, int count) {
            random.exponentials(out, count);
        }
    }

    static final class Uniform extends Scaled {
        Uniform(double lower, double upper) {
            super(UniformContinuousDistribution.of(0, 1), lower, upper - lower);
        }

        @Override
        public double slope(double u, double x) {
            return scale * StandardNormal.density(u);
        }

        @Override
        void sampleBase(RandomStream random, double[] out, int count) {
            random.uniforms(out, count);
        }
    }
}
