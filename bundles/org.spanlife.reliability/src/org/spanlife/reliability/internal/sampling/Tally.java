package org.spanlife.reliability.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import org.spanlife.numerics.function.Vectors;
import org.spanlife.reliability.internal.Space;

/** Sums over weighted samples, from which a probability and its error follow. */
public final class Tally {
    private static final int MOST_KEPT = 64;

    long samples;
    long failures;
    double sum;
    double squares;
    double heaviest;
    double undefined;
    final List<double[]> someFailures = new ArrayList<>();

    /** Counts the failures among margins of equal weight. */
    void count(double[] margins, int count, double weight) {
        int failed = 0;
        for (int i = 0; i < count; i++) {
            failed += margins[i] > 0 ? 0 : 1;
        }
        samples += count;
        for (int i = 0; failed > 0; i++) {
            if (Space.fails(margins[i])) {
                fail(margins[i], weight);
                failed--;
            }
        }
    }

    /** Adds a failure that has been counted as a sample. */
    void fail(double margin, double weight) {
        failures++;
        sum += weight;
        squares += weight * weight;
        heaviest = Math.max(heaviest, weight);
        undefined += Double.isNaN(margin) ? weight : 0;
    }

    /** Remembers where a few failures were, as starts for a search for design points. */
    void keep(double[] margins, Space.Block block, int count) {
        for (int i = 0; i < count && someFailures.size() < MOST_KEPT; i++) {
            if (margins[i] <= 0) {
                someFailures.add(Vectors.row(block.u, i));
            }
        }
    }

    void add(Tally other) {
        samples += other.samples;
        failures += other.failures;
        sum += other.sum;
        squares += other.squares;
        heaviest = Math.max(heaviest, other.heaviest);
        undefined += other.undefined;
        someFailures.addAll(other.someFailures.subList(
                0, Math.min(other.someFailures.size(), 8 * MOST_KEPT - someFailures.size())));
    }

    double probability() {
        return Math.min(1, sum / samples);
    }

    /** NaN without a failure. */
    double cov() {
        return Math.sqrt(Math.max(0, squares / (sum * sum) - 1.0 / samples));
    }
}
