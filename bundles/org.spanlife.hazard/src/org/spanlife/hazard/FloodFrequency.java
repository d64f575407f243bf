package org.spanlife.hazard;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.spanlife.numerics.distribution.Marginal;
import org.spanlife.numerics.distribution.Marginals;

/** Log-Pearson III and Gumbel distributions of annual peaks, by moments. There is no regional skew, and no test for outliers. */
public record FloodFrequency(double logMean, double logSd, double logSkew, Marginal gumbel) {
    /** The fewest different peaks that are fitted. */
    public static final int FEWEST_PEAKS = 5;

    public static FloodFrequency of(List<Double> peaks) {
        DescriptiveStatistics logs = new DescriptiveStatistics(
                peaks.stream().mapToDouble(Math::log10).toArray());
        DescriptiveStatistics plain = new DescriptiveStatistics(
                peaks.stream().mapToDouble(Double::doubleValue).toArray());
        return new FloodFrequency(
                logs.getMean(),
                logs.getStandardDeviation(),
                logs.getSkewness(),
                Marginals.gumbel(plain.getMean(), plain.getStandardDeviation()));
    }

    /** The log-Pearson III discharge of a return period in years. */
    public double discharge(double returnPeriod) {
        double factor = logSkew >= 0
                ? shape().inverseSurvival(1 / returnPeriod) - shape().mean()
                : shape().mean() - shape().quantile(1 / returnPeriod);
        return Math.pow(10, logMean + factor * logSd);
    }

    /** The inverse of {@link #discharge}; infinite above the distribution's upper bound. */
    public double returnPeriod(double discharge) {
        double factor = (Math.log10(discharge) - logMean) / logSd;
        return 1 / (logSkew >= 0 ? shape().survival(shape().mean() + factor) : shape().cdf(shape().mean() - factor));
    }

    /** A variable with a deviation of 1 and the size of the skew. */
    private Marginal shape() {
        return Math.abs(logSkew) < 1e-3 ? Marginals.normal(0, 1) : Marginals.gamma(2 / Math.abs(logSkew), 1);
    }
}
