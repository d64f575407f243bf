package org.spanlife.structure.frame;

import java.util.stream.IntStream;
import org.spanlife.numerics.kernel.Kernels;

/**
 * A symmetric matrix that stores each row from its first non-zero entry, and its Cholesky factor in place. A frame is
 * factored for every sample, so this allocates nothing and says which unknown makes it singular.
 */
final class Skyline {
    private final int[] first;
    private final double[][] rows;

    /** {@code first[i]} is the column of the first entry of row i. */
    Skyline(int[] first) {
        this.first = first;
        rows = IntStream.range(0, first.length)
                .mapToObj(i -> new double[i - first[i] + 1])
                .toArray(double[][]::new);
    }

    void add(int row, int column, double value) {
        rows[row][column - first[row]] += value;
    }

    /** Returns the first unknown that nothing holds, or −1. Each diagonal entry becomes the inverse of the factor's. */
    int factor() {
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            double diagonal = row[row.length - 1];
            for (int j = first[i]; j <= i; j++) {
                double sum = row[j - first[i]];
                for (int k = Math.max(first[i], first[j]); k < j; k++) {
                    sum -= row[k - first[i]] * rows[j][k - first[j]];
                }
                if (j == i && !(sum > 1e-11 * diagonal)) {
                    return i;
                }
                row[j - first[i]] = j < i ? sum * rows[j][j - first[j]] : 1 / Math.sqrt(sum);
            }
        }
        return -1;
    }

    /** Replaces each right-hand side by its solution. They are the columns, so that the inner loops run over all at once. */
    void solve(double[][] sides) {
        int count = sides.length == 0 ? 0 : sides[0].length;
        for (int i = 0; i < rows.length; i++) {
            for (int k = first[i]; k < i; k++) {
                subtract(sides[k], rows[i][k - first[i]], sides[i], count);
            }
            Kernels.affine(sides[i], rows[i][i - first[i]], 0, sides[i], count);
        }
        for (int i = rows.length - 1; i >= 0; i--) {
            Kernels.affine(sides[i], rows[i][i - first[i]], 0, sides[i], count);
            for (int k = first[i]; k < i; k++) {
                subtract(sides[i], rows[i][k - first[i]], sides[k], count);
            }
        }
    }

    private static void subtract(double[] source, double factor, double[] target, int count) {
        if (factor != 0) {
            Kernels.addScaled(source, -factor, target, count);
        }
    }
}
