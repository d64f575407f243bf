package org.spanlife.fatigue;

import java.util.Arrays;

/**
 * Rainflow counting by ASTM E1049, a sample at a time. It holds only the reversals that are still open.
 *
 * @since 1.0
 */
public final class Rainflow {
    private final Cycles cycles;
    private double[] reversals = new double[64];
    private int size;
    private float[] turns = {};
    private double latest = Double.NaN;
    private int direction;

    /** Takes cycles as they close. */
    @FunctionalInterface
    public interface Cycles {
        /** {@code count} is 1 or 0.5. */
        void add(double range, double count);
    }

    public Rainflow(Cycles cycles) {
        this.cycles = cycles;
    }

    /** Takes the next finite sample. */
    public void add(double sample) {
        int heading = sample > latest ? 1 : sample < latest ? -1 : direction;
        if (heading != direction) {
            reverse(latest);
            direction = heading;
        }
        latest = sample;
    }

    /**
     * Takes the first {@code count} of these finite samples, sooner than one by one and with the same cycles.
     *
     * @since 1.1
     */
    public void add(float[] samples, int count) {
        if (count > 0) {
            turns = turns.length < count ? new float[count] : turns;
            int found = findTurns(samples, count, turns);
            add(samples[0]);
            for (int i = 0; i < found; i++) {
                add(turns[i]);
            }
            add(samples[count - 1]);
        }
    }

    /** Writes the samples between the two ends at which the history does not go straight on, and returns how many they are. */
    private static int findTurns(float[] samples, int count, float[] turns) {
        int found = 0;
        float before = samples[0];
        for (int i = 1; i < count - 1; i++) {
            float here = samples[i];
            turns[found] = here;
            // A branch would be mispredicted at every turn. The product's bits are above zero if the product is.
            found += (int) (Float.floatToRawIntBits((here - before) * (samples[i + 1] - here)) - 1L >>> 63);
            before = here;
        }
        return found;
    }

    /** Counts the residue as half cycles, and starts afresh. */
    public void finish() {
        if (direction != 0) {
            reverse(latest);
        }
        for (int i = 1; i < size; i++) {
            cycles.add(Math.abs(reversals[i] - reversals[i - 1]), 0.5);
        }
        size = 0;
        direction = 0;
        latest = Double.NaN;
    }

    private void reverse(double point) {
        while (size >= 2
                && Math.abs(point - reversals[size - 1]) >= Math.abs(reversals[size - 1] - reversals[size - 2])) {
            cycles.add(Math.abs(reversals[size - 1] - reversals[size - 2]), size == 2 ? 0.5 : 1);
            reversals[0] = size == 2 ? reversals[1] : reversals[0];
            size -= size == 2 ? 1 : 2;
        }
        reversals = size == reversals.length ? Arrays.copyOf(reversals, 2 * size) : reversals;
        reversals[size++] = point;
    }
}
