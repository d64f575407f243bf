package org.spanlife.structure.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.spanlife.numerics.function.Vectors;
import org.spanlife.numerics.kernel.Kernels;
import org.spanlife.numerics.random.RandomStream;

/** The greatest eigenvalues of a symmetric, positive definite matrix, in falling order, with their unit vectors. */
record Eigenpairs(double[] values, double[][] vectors) {
    /** An eigenvalue may be repeated so many times. */
    private static final int BLOCK = 8;

    /** Of a pair's residual, as a share of its value. */
    private static final double TOLERANCE = 1e-7;

    /** By Rayleigh and Ritz in a block Krylov space, which is doubled until every pair is right or it would be half of all. */
    static Eigenpairs greatest(double[][] matrix, int wanted) {
        List<double[]> basis = new ArrayList<>();
        List<double[]> images = new ArrayList<>();
        RandomStream random = new RandomStream(0, 0);
        for (int size = 3 * wanted + 6 * BLOCK; 2 * size < matrix.length; size *= 2) {
            while (basis.size() < size) {
                double[] next =
                        basis.size() < BLOCK ? random.gaussians(matrix.length) : images.get(basis.size() - BLOCK);
                basis.add(apartFrom(basis, apartFrom(basis, next)));
                images.add(sum(List.of(matrix), basis.getLast()));
            }
            Eigenpairs small = ofWhole(projection(basis, images), wanted);
            if (IntStream.range(0, wanted).allMatch(k -> small.holds(k, basis, images))) {
                return new Eigenpairs(
                        small.values,
                        IntStream.range(0, wanted)
                                .mapToObj(k -> sum(basis, small.vectors[k]))
                                .toArray(double[][]::new));
            }
        }
        return ofWhole(matrix, wanted);
    }

    private static Eigenpairs ofWhole(double[][] matrix, int wanted) {
        double[][] symmetric = IntStream.range(0, matrix.length)
                .mapToObj(i -> Vectors.times(Vectors.plus(matrix[i], 1, Vectors.row(matrix, i)), 0.5))
                .toArray(double[][]::new);
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(symmetric, false));
        return new Eigenpairs(
                IntStream.range(0, wanted).mapToDouble(eigen::getRealEigenvalue).toArray(),
                IntStream.range(0, wanted)
                        .mapToObj(k -> eigen.getEigenvector(k).toArray())
                        .toArray(double[][]::new));
    }

    /** Any direction will do where the vector has no part that is new. */
    private static double[] apartFrom(List<double[]> basis, double[] vector) {
        double[] rest = vector.clone();
        for (double[] each : basis) {
            Kernels.addScaled(each, -Vectors.dot(each, rest), rest, rest.length);
        }
        return Vectors.length(rest) > 1e-10 * Vectors.length(vector)
                ? Vectors.unit(rest)
                : apartFrom(basis, new RandomStream(1, basis.size()).gaussians(rest.length));
    }

    private static double[][] projection(List<double[]> basis, List<double[]> images) {
        double[][] small = new double[basis.size()][basis.size()];
        for (int i = 0; i < small.length; i++) {
            // An image has no part in the vectors that were added more than a block later.
            for (int j = i; j < Math.min(small.length, i + BLOCK + 1); j++) {
                small[i][j] = Vectors.dot(images.get(i), basis.get(j));
                small[j][i] = small[i][j];
            }
        }
        return small;
    }

    private boolean holds(int k, List<double[]> basis, List<double[]> images) {
        return Vectors.length(Vectors.plus(sum(images, vectors[k]), -values[k], sum(basis, vectors[k])))
                < TOLERANCE * values[k];
    }

    private static double[] sum(List<double[]> rows, double[] weights) {
        double[] sum = new double[rows.getFirst().length];
        for (int i = 0; i < weights.length; i++) {
            Kernels.addScaled(rows.get(i), weights[i], sum, sum.length);
        }
        return sum;
    }
}
