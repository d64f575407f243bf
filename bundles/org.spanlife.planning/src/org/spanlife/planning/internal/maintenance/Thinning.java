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

/** Picks a few points that cover a front. */
final class Thinning {
    private static final int BLOCK = 64;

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
        List<Block> blocks = IntStream.range(0, Math.ceilDiv(points.length, BLOCK))
                .mapToObj(number -> new Block(scaled, number * BLOCK, Math.min(points.length, (number + 1) * BLOCK)))
                .toList();
        List<T> picked = new ArrayList<>();
        for (int furthest = 0; picked.size() < most; ) {
            int next = first.hasNext() ? first.next() : furthest;
            picked.add(items.get(next));
            furthest = furthestAfter(next, blocks);
        }
        return picked;
    }

    private static int furthestAfter(int picked, List<Block> blocks) {
        Block best = blocks.getFirst();
        for (Block block : blocks) {
            block.pick(picked);
            best = block.greatest > best.greatest ? block : best;
        }
        return best.furthest;
    }

    /** A run of points. A front comes in the order of its first objective, so most picks are too far from a run to matter to it. */
    private static final class Block {
        /** By objective, and then by point. */
        private final double[][] scaled;

        private final int from;
        private final double low;
        private final double high;
        /** Squared, from each point to the nearest pick, or −1 for a pick itself. */
        private final double[] distances;

        private double greatest = Double.POSITIVE_INFINITY;
        private int furthest;

        Block(double[][] scaled, int from, int to) {
            this.scaled = scaled;
            this.from = from;
            DoubleSummaryStatistics range = Arrays.stream(scaled[0], from, to).summaryStatistics();
            low = range.getMin();
            high = range.getMax();
            distances = new double[to - from];
            Arrays.fill(distances, Double.POSITIVE_INFINITY);
        }

        void pick(int point) {
            double place = scaled[0][point];
            double gap = place < low ? low - place : place > high ? place - high : 0;
            if (gap * gap <= greatest) {
                approach(point);
            }
        }

        private void approach(int point) {
            greatest = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < distances.length; i++) {
                double square = 0;
                for (double[] column : scaled) {
                    double apart = column[from + i] - column[point];
                    square += apart * apart;
                }
                distances[i] = from + i == point ? -1 : square < distances[i] ? square : distances[i];
                if (distances[i] > greatest) {
                    greatest = distances[i];
                    furthest = from + i;
                }
            }
        }
    }
}
