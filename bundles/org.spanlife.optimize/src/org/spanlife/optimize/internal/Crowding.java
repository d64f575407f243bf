package org.spanlife.optimize.internal;

import java.util.Arrays;
import org.spanlife.numerics.function.Vectors;

/**
 * Crowding distances in one front. Points are dropped one at a time and their neighbours' distances updated (Kukkonen
 * and Deb, 2006), since dropping the most crowded all at once tears gaps in the front.
 */
final class Crowding {
    private static final int NONE = -1;

    private final double[][] points;
    private final int[][] below;
    private final int[][] above;
    private final double[] ranges;
    /** NaN for a dropped point. */
    private final double[] distances;

    Crowding(double[][] points) {
        this.points = points;
        int objectives = points[0].length;
        below = new int[objectives][points.length];
        above = new int[objectives][points.length];
        ranges = new double[objectives];
        int[] order = new int[points.length];
        Arrays.setAll(order, i -> i);
        for (int m = 0; m < objectives; m++) {
            sort(order, Vectors.row(points, m));
            for (int i = 0; i < order.length; i++) {
                below[m][order[i]] = i == 0 ? NONE : order[i - 1];
                above[m][order[i]] = i == order.length - 1 ? NONE : order[i + 1];
            }
            ranges[m] = points[order[order.length - 1]][m] - points[order[0]][m];
        }
        distances = new double[points.length];
        Arrays.setAll(distances, this::measure);
    }

    /** By the keys of its elements, with equals left in order. Binary insertion is quick for a population, and boxes nothing. */
    private static void sort(int[] order, double[] keys) {
        for (int i = 1; i < order.length; i++) {
            int next = order[i];
            int low = 0;
            int high = i;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (keys[order[middle]] <= keys[next]) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            System.arraycopy(order, low, order, low + 1, i - low);
            order[low] = next;
        }
    }

    boolean isKept(int point) {
        return !Double.isNaN(distances[point]);
    }

    double distance(int point) {
        return distances[point];
    }

    void thinTo(int count) {
        for (int left = points.length; left > count; left--) {
            int closest = NONE;
            for (int i = 0; i < points.length; i++) {
                if (isKept(i) && (closest == NONE || distances[i] < distances[closest])) {
                    closest = i;
                }
            }
            drop(closest);
        }
    }

    private void drop(int point) {
        distances[point] = Double.NaN;
        for (int m = 0; m < ranges.length; m++) {
            int lower = below[m][point];
            int upper = above[m][point];
            if (lower != NONE) {
                above[m][lower] = upper;
                distances[lower] = measure(lower);
            }
            if (upper != NONE) {
                below[m][upper] = lower;
                distances[upper] = measure(upper);
            }
        }
    }

    private double measure(int point) {
        double sum = 0;
        for (int m = 0; m < ranges.length; m++) {
            if (ranges[m] > 0 && Double.isFinite(ranges[m])) {
                if (below[m][point] == NONE || above[m][point] == NONE) {
                    return Double.POSITIVE_INFINITY;
                }
                sum += (points[above[m][point]][m] - points[below[m][point]][m]) / ranges[m];
            }
        }
        return sum;
    }
}
