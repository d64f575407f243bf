package org.spanlife.numerics.kernel;

/** {@code exp} and {@code log} of the elements from {@code from} up to {@code to}, good to 4 units in the last place. */
public interface Transcendentals {
    void exp(double[] a, double[] out, int from, int to);

    void log(double[] a, double[] out, int from, int to);
}
