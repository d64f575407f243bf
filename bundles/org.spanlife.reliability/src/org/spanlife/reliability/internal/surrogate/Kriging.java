package org.spanlife.reliability.internal.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.spanlife.numerics.function.Vectors;
import org.spanlife.numerics.kernel.Kernels;

/** Ordinary Kriging with a length for each dimension, and a Gaussian kernel for smooth margins or a Matérn 5/2 one for others. */
final class Kriging {
    private static final double NUGGET = 1e-9;
    private static final double SHORTEST = Math.log(0.3);
    private static final double LONGEST = Math.log(300);

    private final boolean smooth;
    private final double[] logLengths;
    private final double[] inverseLengths;
    private final double[][] scaled;
    private final double[][] factor;
    private final double[] weights;
    private final double level;
    private final double variance;

    private Kriging(List<double[]> points, double[] values, double[] logLengths, boolean smooth) {
        this.smooth = smooth;
        this.logLengths = logLengths;
        inverseLengths =
                Arrays.stream(logLengths).map(length -> Math.exp(-length)).toArray();
        scaled = points.stream().map(this::scale).toArray(double[][]::new);
        double[][] matrix = new double[scaled.length][];
        for (int i = 0; i < scaled.length; i++) {
            matrix[i] = correlations(scaled[i]);
            matrix[i][i] += NUGGET;
        }
        CholeskyDecomposition cholesky = new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 1e-9, 0);
        factor = cholesky.getL().getData();
        double[] ofOnes = cholesky.getSolver()
                .solve(new ArrayRealVector(values.length, 1))
                .toArray();
        level = Vectors.dot(ofOnes, values) / Arrays.stream(ofOnes).sum();
        double[] residuals = Arrays.stream(values).map(value -> value - level).toArray();
        weights = cholesky.getSolver().solve(new ArrayRealVector(residuals)).toArray();
        variance = Math.max(Vectors.dot(weights, residuals) / values.length, 1e-12);
    }

    /** The likeliest model through the values at the points. */
    static Kriging fit(List<double[]> points, double[] values) {
        double[] start = new double[points.getFirst().length];
        Arrays.fill(start, Math.log(2 + start.length));
        Kriging gaussian = tune(points, values, new Kriging(points, values, start, true));
        Kriging matern = tune(
                points,
                values,
                new Kriging(
                        points,
                        values,
                        Arrays.stream(gaussian.logLengths)
                                .map(length -> length + 0.8)
                                .toArray(),
                        false));
        return gaussian.deviance() < matern.deviance() ? gaussian : matern;
    }

    /** This kernel and these lengths through other data. */
    Kriging through(List<double[]> points, double[] values) {
        return new Kriging(points, values, logLengths, smooth);
    }

    /** Searches the lengths a coordinate at a time. */
    private static Kriging tune(List<double[]> points, double[] values, Kriging start) {
        Kriging best = start;
        for (double step = 0.8; step > 0.15; step /= 2) {
            // The direction −1 moves all lengths together.
            for (int direction = -1; direction < start.logLengths.length; direction++) {
                best = best.walk(points, values, direction, step).walk(points, values, direction, -step);
            }
        }
        return best;
    }

    private Kriging walk(List<double[]> points, double[] values, int direction, double step) {
        double[] moved = IntStream.range(0, logLengths.length)
                .mapToDouble(j ->
                        Math.clamp(logLengths[j] + (direction < 0 || direction == j ? step : 0), SHORTEST, LONGEST))
                .toArray();
        Kriging next = new Kriging(points, values, moved, smooth);
        return next.deviance() < deviance() - 0.01 ? next.walk(points, values, direction, step) : this;
    }

    private double deviance() {
        return factor.length * Math.log(variance)
                + 2
                        * IntStream.range(0, factor.length)
                                .mapToDouble(i -> Math.log(factor[i][i]))
                                .sum();
    }

    double mean(double[] u) {
        return level + Vectors.dot(weights, correlations(scale(u)));
    }

    /** The mean over its standard deviation: negative for a predicted failure, and near 0 where the side is in doubt. */
    double certainty(double[] u) {
        double[] reduced = correlations(scale(u));
        double mean = level + Vectors.dot(weights, reduced);
        for (int i = 0; i < reduced.length; i++) {
            double rest = reduced[i];
            for (int j = 0; j < i; j++) {
                rest -= factor[i][j] * reduced[j];
            }
            reduced[i] = rest / factor[i][i];
        }
        return mean / Math.sqrt(variance * Math.max(1 - Vectors.dot(reduced, reduced), 1e-14));
    }

    private double[] scale(double[] u) {
        double[] result = new double[u.length];
        Kernels.multiply(u, inverseLengths, result, u.length);
        return result;
    }

    private double[] correlations(double[] point) {
        double[] row = new double[scaled.length];
        for (int i = 0; i < row.length; i++) {
            double squared = 0;
            for (int j = 0; j < point.length; j++) {
                squared += (point[j] - scaled[i][j]) * (point[j] - scaled[i][j]);
            }
            double distance = Math.sqrt(5 * squared);
            row[i] = smooth ? Math.exp(-squared / 2) : (1 + distance + distance * distance / 3) * Math.exp(-distance);
        }
        return row;
    }
}
