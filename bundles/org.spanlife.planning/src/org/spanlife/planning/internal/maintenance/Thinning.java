package org.spanlife.planning.internal.maintenance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spanlife.numerics.function.Vectors;
import org.spanlife.numerics.kernel.Kernels;

/** Picks a few points that cover a front. */
final class Thinning {
    private Thinning() {}

    /** The best in each objective, and then whichever is furthest from those picked, with each objective scaled by its range. */
    static <T> List<T> spread(List<T> items, Function<T, double[]> objectives, int most) {
        if (items.size() <= most) {
            return items;
        }
        double[][] points = items.stream().map(objectives).toArray(double[][]::new);
        double[][] scaled = new double[points[0].length][];
        List<Integer> extremes = new ArrayList<>();
        for (int m = 0; m < scaled.length; m++) {
            double[] column = Vectors.row(points, m);
            DoubleSummaryStatistics range = DoubleStream.of(column).summaryStatistics();
            extremes.add(IntStream.range(0, column.length)
                    .filter(i -> column[i] == range.getMin())
                    .findFirst()
                    .orElseThrow());
            scaled[m] =
                    Vectors.times(column, range.getMax() > range.getMin() ? 1 / (range.getMax() - range.getMin()) : 0);
        }
        Iterator<Integer> first = extremes.stream().distinct().iterator();
        double[] distances = new double[points.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        double[] squares = new double[points.length];
        double[] apart = new double[points.length];
        List<T> picked = new ArrayList<>();
        for (int furthest = 0; picked.size() < most; ) {
            int next = first.hasNext() ? first.next() : furthest;
            picked.add(items.get(next));
            distances[next] = -1;
            Arrays.fill(squares, 0);
            for (double[] column : scaled) {
                Kernels.affine(column, 1, -column[next], apart, apart.length);
                Kernels.multiply(apart, apart, apart, apart.length);
                Kernels.add(squares, apart, squares, apart.length);
            }
            Kernels.min(distances, squares, distances, distances.length);
            furthest = placeOfGreatest(distances);
        }
        return picked;
    }

    private static int placeOfGreatest(double[] values) {
        int place = 0;
        double greatest = values[0];
        for (int i = 1; i < values.length; i++) {
            if (values[i] > greatest) {
                place = i;
                greatest = values[i];
            }
        }
        return place;
    }
}
