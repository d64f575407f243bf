package org.spanlife.numerics.function;

/**
 * Straight lines through points whose x ascend, continued beyond the ends along the first and the last.
 *
 * @since 1.0
 */
public final class Polyline {
    private final double[] x;
    private final double[] y;

    public Polyline(double[] x, double[] y) {
        if (x.length < 2 || x.length != y.length) {
            throw new IllegalArgumentException("a polyline needs at least two points");
        }
        this.x = x.clone();
        this.y = y.clone();
    }

    public double at(double place) {
        int left = 0;
        for (int gaps = x.length - 1; gaps > 1; gaps -= gaps / 2) {
            left += x[left + gaps / 2] <= place ? gaps / 2 : 0;
        }
        return y[left] + (place - x[left]) * (y[left + 1] - y[left]) / (x[left + 1] - x[left]);
    }
}
