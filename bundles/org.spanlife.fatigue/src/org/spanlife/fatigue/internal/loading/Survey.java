package org.spanlife.fatigue.internal.loading;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.spanlife.fatigue.Rainflow;
import org.spanlife.numerics.function.Polyline;
import org.spanlife.numerics.kernel.Kernels;
import org.spanlife.structure.dynamics.DeckResponse;

/**
 * A quick count of the static stresses from heavy vehicles, with long steps and without the small cycles. It tells how harsh a block's
 * traffic is, at a hundredth of the cost of simulating it.
 */
final class Survey {
    private static final int LEAST_STEPS_A_CROSSING = 40;
    /** A vehicle enters at one of so many moments in a step. */
    private static final int PHASES = 4;
    /** Lighter vehicles are left out, as a share of the typical weight. */
    private static final double LIGHTEST = 0.15;
    /** Smaller ranges are left out, as a share of that from one vehicle of that weight. */
    private static final double SMALLEST = 0.35;

    private static final int CLASSES = 256;

    /** The stress in gates from a weight of 1 kN, by its distance from the left in phases, and then by cable. */
    private final float[][] influences;

    private final double[] gates;
    private final double lightest;
    private final double phaseSeconds;
    private final int firstStep;
    private final int endStep;

    /** @param seconds counted after the first vehicle has had time to cross */
    Survey(DeckResponse response, Traffic traffic, double seconds) {
        double[] places = response.places();
        double[][] lines = response.influenceLines();
        double length = places[places.length - 1];
        firstStep = Math.max(LEAST_STEPS_A_CROSSING, places.length - 1);
        influences = new float[firstStep * PHASES + 1][lines.length];
        gates = new double[lines.length];
        for (int cable = 0; cable < lines.length; cable++) {
            gates[cable] = SMALLEST
                    * traffic.typicalWeight()
                    * DoubleStream.of(lines[cable]).map(Math::abs).max().orElseThrow();
            Polyline line = new Polyline(places, lines[cable]);
            for (int at = 0; at < influences.length; at++) {
                influences[at][cable] = (float) (-line.at(length * at / (influences.length - 1)) / gates[cable]);
            }
        }
        lightest = LIGHTEST * traffic.typicalWeight();
        phaseSeconds = traffic.crossingTime(length) / (influences.length - 1);
        endStep = firstStep + (int) Math.ceil(seconds / phaseSeconds / PHASES);
    }

    BlockSums[] count(List<Traffic.Arrival> block) {
        return count(Stream.of(new Traffic.Weighted(block, 1)));
    }

    /** The sums of each cable in the mean of these blocks. */
    BlockSums[] count(Stream<Traffic.Weighted> blocks) {
        Tally tally = new Tally();
        blocks.forEachOrdered(tally::add);
        BlockSums[] sums = new BlockSums[gates.length];
        Arrays.setAll(sums, tally::mean);
        return sums;
    }

    private final class Tally {
        private final double[][] counts = new double[gates.length][CLASSES];
        private final Rainflow[] counters = new Rainflow[gates.length];
        private final float[] stresses = new float[gates.length];
        /** Whether each stress is rising (1) or falling (−1), and the farthest that it has gone, times that sign. */
        private final float[] headings = new float[gates.length];

        private final float[] farthest = new float[gates.length];
        /** What is left of the gate, which is negative where a stress has turned. */
        private final float[] slack = new float[gates.length];

        private final int[] turned = new int[gates.length];
        private double weight;
        private int blocks;

        Tally() {
            Arrays.setAll(
                    counters,
                    cable -> new Rainflow(
                            (range, count) -> counts[cable][BlockSums.classOf(range, CLASSES - 1)] += weight * count));
        }

        void add(Traffic.Weighted block) {
            weight = block.weight();
            Traffic.Arrival[] heavy = block.arrivals().stream()
                    .filter(each -> each.weight() > lightest)
                    .toArray(Traffic.Arrival[]::new);
            int[] entries = new int[heavy.length];
            Arrays.setAll(entries, i -> (int) (heavy[i].time() / phaseSeconds));
            float[][] rows = new float[heavy.length][];
            float[] weights = new float[rows.length];
            Arrays.fill(headings, 1);
            Arrays.fill(farthest, Float.NEGATIVE_INFINITY);
            int oldest = 0;
            for (int step = firstStep; step < endStep; step++) {
                while (oldest < heavy.length && step * PHASES - entries[oldest] >= influences.length) {
                    oldest++;
                }
                load(heavy, entries, oldest, step * PHASES, rows, weights);
                follow();
            }
            for (int cable = 0; cable < counters.length; cable++) {
                counters[cable].add(headings[cable] * farthest[cable]);
                counters[cable].finish();
            }
            blocks++;
        }

        private void load(
                Traffic.Arrival[] heavy, int[] entries, int oldest, int phase, float[][] rows, float[] weights) {
            int present = 0;
            for (int i = oldest; i < heavy.length && entries[i] <= phase; i++, present++) {
                int driven = phase - entries[i];
                rows[present] = influences[heavy[i].rightward() ? driven : influences.length - 1 - driven];
                weights[present] = (float) heavy[i].weight();
            }
            Kernels.combine(rows, weights, present, stresses, stresses.length);
        }

        /** Passes on a peak or a trough once the stress has come back from it by the gate. */
        private void follow() {
            reach();
            int turns = 0;
            for (int cable = 0; cable < slack.length; cable++) {
                turned[turns] = cable;
                turns += Float.floatToRawIntBits(slack[cable]) >>> 31;
            }
            for (int i = 0; i < turns; i++) {
                turn(turned[i]);
            }
        }

        private void reach() {
            for (int cable = 0; cable < stresses.length; cable++) {
                float reached = headings[cable] * stresses[cable];
                float most = Math.max(farthest[cable], reached);
                farthest[cable] = most;
                slack[cable] = 1 + reached - most;
            }
        }

        private void turn(int cable) {
            counters[cable].add(headings[cable] * farthest[cable]);
            headings[cable] = -headings[cable];
            farthest[cable] = headings[cable] * stresses[cable];
        }

        BlockSums mean(int cable) {
            BlockSums sums = new BlockSums();
            for (int k = 0; k < CLASSES; k++) {
                if (counts[cable][k] > 0) {
                    sums.addToSums(gates[cable] * BlockSums.middleOf(k), counts[cable][k] / blocks);
                }
            }
            return sums;
        }
    }
}
