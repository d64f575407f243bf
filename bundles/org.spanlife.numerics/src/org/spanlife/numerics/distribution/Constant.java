package org.spanlife.numerics.distribution;

/** A value known exactly. */
record Constant(double mean) implements Marginal {
    @Override
    public double standardDeviation() {
        return 0;
    }

    @Override
    public double density(double x) {
        return 0;
    }

    @Override
    public double cdf(double x) {
        return x >= mean ? 1 : 0;
    }

    @Override
    public double survival(double x) {
        return 1 - cdf(x);
    }

    @Override
    public double quantile(double p) {
        return mean;
    }

    @Override
    public double inverseSurvival(double p) {
        return mean;
    }

    @Override
    public double fromStandard(double u) {
        return mean;
    }
}
