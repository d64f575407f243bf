package org.spanlife.numerics.distribution;

import java.util.function.DoubleUnaryOperator;

/**
 * A variable X = f(U) of a standard normal U as a series in orthonormal Hermite polynomials. By Mehler's formula, two
 * such variables whose normals correlate by r have the covariance Σ aₖ·bₖ·rᵏ, k ≥ 1.
 */
final class HermiteExpansion {
    private static final int TERMS = 60;
    /** The trapezoidal rule converges geometrically on integrands with Gaussian tails. */
    private static final double STEP = 0.0625;

    private static final int HALF_WIDTH = 224;

    private final double[] coefficients = new double[TERMS + 1];
    private final double variance;

    HermiteExpansion(DoubleUnaryOperator fromStandard) {
        double median = fromStandard.applyAsDouble(0);
        double squares = 0;
        for (int i = -HALF_WIDTH; i <= HALF_WIDTH; i++) {
            double u = i * STEP;
            double offset = fromStandard.applyAsDouble(u) - median;
            double weighted = offset * STEP * StandardNormal.density(u);
            squares += weighted * offset;
            double previous = 0;
            double polynomial = 1;
            for (int k = 0; k <= TERMS; k++) {
                coefficients[k] += weighted * polynomial;
                double next = (u * polynomial - Math.sqrt(k) * previous) / Math.sqrt(k + 1);
                previous = polynomial;
                polynomial = next;
            }
        }
        variance = squares - coefficients[0] * coefficients[0];
        coefficients[0] += median;
    }

    double mean() {
        return coefficients[0];
    }

    double standardDeviation() {
        return Math.sqrt(variance);
    }

    /** The Pearson correlation with another variable when their normals correlate by {@code copula}. */
    double correlation(HermiteExpansion other, double copula) {
        double covariance = 0;
        for (int k = TERMS; k >= 1; k--) {
            covariance = (covariance + coefficients[k] * other.coefficients[k]) * copula;
        }
        return covariance / (standardDeviation() * other.standardDeviation());
    }
}
