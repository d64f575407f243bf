package org.spanlife.fatigue.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spanlife.numerics.distribution.Marginal;
import org.spanlife.numerics.distribution.NormalTail;
import org.spanlife.numerics.distribution.StandardNormal;
import org.spanlife.numerics.function.Vectors;
import org.spanlife.numerics.kernel.Kernels;

/**
 * Turns a cable's damage into β without quadrature. The damage of each year with no work is a rung, with its β by full
 * quadrature and the node of the loading at which it fails. Any other damage is compared with a rung at that node, which
 * is exact on the rungs and leaves an error of second order in the difference of their shapes.
 */
final class DamageScale {
    /** The index is cut here, since it has no bound as the age goes to zero. */
    static final double HIGHEST = 15;

    static final double LOWEST = -6;
    /** Of the nodes of the {@link CableLoad}, damage is followed at every so many. */
    private static final int STRIDE = 6;

    static final int NODES = (CableLoad.NODE_COUNT - 1) / STRIDE + 1;
    /** So many rungs, each this factor apart, go on beyond the first year and the last. */
    private static final int BEYOND = 12;

    private static final double APART = 1.5;
    private static final double NUDGE = 1.02;
    private static final double[] NOTHING = new double[CableLoad.NODE_COUNT];
    private static final double[] NUMBERS =
            IntStream.range(0, CableLoad.NODE_COUNT).asDoubleStream().toArray();

    private final Marginal critical;
    private final boolean scatters;
    private final Rung[] rungs;

    /** With the weights of two neighbouring nodes, by which its own damage measures 1. */
    private record Rung(double index, int node, double left, double right) {
        double measure(double[] damage) {
            return left * damage[node] + right * damage[node + 1];
        }
    }

    /** @param byYear the damage with no work at the end of each year, at all nodes */
    DamageScale(List<double[]> byYear, Marginal critical) {
        this.critical = critical;
        scatters = critical.standardDeviation() > 0;
        List<double[]> ladder = new ArrayList<>();
        for (int step = BEYOND; step > 0; step--) {
            ladder.add(Vectors.times(byYear.getFirst(), Math.pow(APART, -step)));
        }
        for (double[] damage : byYear) {
            if (damage[damage.length / 2] > (1 + 1e-9) * ladder.getLast()[damage.length / 2]) {
                ladder.add(damage);
            }
        }
        for (int step = 0; step < BEYOND; step++) {
            ladder.add(Vectors.times(ladder.getLast(), APART));
        }
        rungs = ladder.stream().map(this::rung).toArray(Rung[]::new);
    }

    /** The damage at the nodes that are followed, and after them one more value. */
    static double[] thinned(double[] damage, double last) {
        double[] few = new double[NODES + 1];
        Arrays.setAll(few, k -> k == NODES ? last : damage[k * STRIDE]);
        return few;
    }

    /** A {@link #thinned} damage at a value of the loading's standard normal variable. */
    static double at(double[] damage, double load) {
        double place = Math.clamp(CableLoad.nodeOf(load) / STRIDE, 0, NODES - 1);
        int left = Math.min((int) place, NODES - 2);
        return damage[left] > 0 ? damage[left] * Math.pow(damage[left + 1] / damage[left], place - left) : 0;
    }

    /** Its node is the mean of those at which a little more damage adds failures. */
    private Rung rung(double[] damage) {
        double[] failing = failing(damage);
        double[] added = Vectors.plus(failing(Vectors.times(damage, NUDGE)), -1, failing);
        double index =
                Math.clamp(StandardNormal.reliabilityIndex(Math.min(1, CableLoad.mean(failing))), LOWEST, HIGHEST);
        Kernels.max(added, NOTHING, added, added.length);
        double total = CableLoad.mean(added);
        Kernels.multiply(added, NUMBERS, added, added.length);
        double place = total > 0 ? CableLoad.mean(added) / total / STRIDE : index > 0 ? NODES - 1 : 0;
        int node = Math.min((int) place, NODES - 2);
        double share = Math.min(1, place - node);
        return new Rung(index, node, (1 - share) / damage[node * STRIDE], share / damage[(node + 1) * STRIDE]);
    }

    private double[] failing(double[] damage) {
        double[] failing = new double[damage.length];
        for (int k = 0; k < damage.length; k++) {
            // The damage rises with the node, so once failure is sure it stays so.
            failing[k] = k > 0 && failing[k - 1] == 1 ? 1 : failing(damage, k);
        }
        return failing;
    }

    /** A critical damage without scatter makes a step, which is placed between the nodes. */
    private double failing(double[] damage, int k) {
        if (scatters) {
            return NormalTail.beyond(-critical.toStandard(damage[k]));
        }
        if (k == 0 || !(damage[k] > damage[k - 1] && damage[k - 1] > 0)) {
            return critical.cdf(damage[k]);
        }
        return Math.clamp(0.5 + Math.log(damage[k] / critical.mean()) / Math.log(damage[k] / damage[k - 1]), 0, 1);
    }

    /** The β of having failed by the time of a {@link #thinned} damage. */
    double index(double[] damage) {
        int low = 0;
        int high = rungs.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (rungs[middle].measure(damage) >= 1) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double over = Math.log(rungs[low].measure(damage));
        double share = over / (over - Math.log(rungs[high].measure(damage)));
        // Only a damage of nothing has no place between two rungs.
        return Double.isFinite(share)
                ? Math.clamp(rungs[low].index() + share * (rungs[high].index() - rungs[low].index()), LOWEST, HIGHEST)
                : rungs[low].index();
    }
}
