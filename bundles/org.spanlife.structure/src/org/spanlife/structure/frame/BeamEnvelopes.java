package org.spanlife.structure.frame;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spanlife.numerics.kernel.Kernels;

/**
 * The envelopes of a {@link ContinuousBeam} for many stiffnesses, by the force method. The beam is solved once with even stiffness.
 * Any other stiffness only adds moments over the inner supports, which the three-moment equation gives.
 *
 * @since 1.1
 * @noreference It is exported for Spanlife's own bundles, and may change.
 */
public final class BeamEnvelopes {
    /** Where the effects of a member start. Each is a pair: that of the dead load, and that of traffic. */
    public static final int SAGGING = 0;

    public static final int HOGGING = 6;
    public static final int SHEAR = 12;
    public static final int SIZE = 20;

    private final double[] lengths;
    private final int[] groups;
    private final int cases;

    /** By member, station and load case, with even stiffness. The stations are the start, middle and end in bending, then both ends in shear. */
    private final double[][][] even;

    /** By member, its span, or −1 on an overhang; and its three places as shares of that span. */
    private final int[] spanOf;

    private final double[][] shares;
    private final double[] spans;

    /** By group of members and support, for unit stiffness: the rotation in each case, and by unit moments there and at the next. */
    private final double[][][] rotations;

    private final double[][] own;
    private final double[][] next;

    /** @param groups for each member, a number from 0 that it shares with those of the same stiffness and dead load */
    public BeamEnvelopes(List<String> names, double[] lengths, boolean[] supported, int[] groups) {
        this.lengths = lengths.clone();
        this.groups = groups.clone();
        int count = lengths.length;
        cases = 2 * count + 1;
        Stiffness.Cases solved = new ContinuousBeam(
                        names,
                        lengths,
                        DoubleStream.generate(() -> 1).limit(count).toArray(),
                        supported)
                .cases;
        int[] supports =
                IntStream.rangeClosed(0, count).filter(node -> supported[node]).toArray();
        even = new double[count][][];
        Arrays.setAll(even, m -> new double[][] {
            solved.moment(m, 0), solved.moment(m, 0.5), solved.moment(m, 1), solved.shear(m, 0), solved.shear(m, 1)
        });
        spanOf = new int[count];
        Arrays.fill(spanOf, -1);
        shares = new double[count][3];
        spans = new double[supports.length - 1];
        int groupCount = IntStream.of(groups).max().orElseThrow() + 1;
        rotations = new double[groupCount][supports.length][cases];
        own = new double[groupCount][supports.length];
        next = new double[groupCount][supports.length];
        for (int span = 0; span < spans.length; span++) {
            spans[span] =
                    Arrays.stream(lengths, supports[span], supports[span + 1]).sum();
            double start = 0;
            for (int member = supports[span]; member < supports[span + 1]; start += lengths[member++]) {
                spanOf[member] = span;
                integrate(member, span, start);
            }
        }
    }

    /** Simpson's rule is exact here, since a moment is at most a parabola along a member. */
    private void integrate(int member, int span, double start) {
        int group = groups[member];
        for (int station = 0; station < 3; station++) {
            double share = (start + station * lengths[member] / 2) / spans[span];
            double weight = lengths[member] * (station == 1 ? 4 : 1) / 6;
            shares[member][station] = share;
            Kernels.addScaled(even[member][station], weight * (1 - share), rotations[group][span], cases);
            Kernels.addScaled(even[member][station], weight * share, rotations[group][span + 1], cases);
            own[group][span] += weight * (1 - share) * (1 - share);
            own[group][span + 1] += weight * share * share;
            next[group][span] += weight * share * (1 - share);
        }
    }

    /** The beam with a bending stiffness and a dead load in kN/m for each group, under a lane load. */
    public Loaded with(double[] bending, double[] dead, double lane, double point) {
        double[][] moments = new double[spans.length + 1][];
        moments[0] = new double[cases];
        moments[spans.length] = moments[0];
        double[] carried = new double[spans.length];
        double before = 0;
        for (int support = 1; support < spans.length; support++) {
            double diagonal = -before * carried[support - 1];
            double after = 0;
            moments[support] = new double[cases];
            for (int group = 0; group < bending.length; group++) {
                double flexibility = 1 / bending[group];
                diagonal += own[group][support] * flexibility;
                after += next[group][support] * flexibility;
                Kernels.addScaled(rotations[group][support], -flexibility, moments[support], cases);
            }
            Kernels.addScaled(moments[support - 1], -before, moments[support], cases);
            Kernels.affine(moments[support], 1 / diagonal, 0, moments[support], cases);
            carried[support] = after / diagonal;
            before = after;
        }
        for (int support = spans.length - 2; support > 0; support--) {
            Kernels.addScaled(moments[support + 1], -carried[support], moments[support], cases);
        }
        double[] byMember = new double[groups.length];
        for (int member = 0; member < byMember.length; member++) {
            byMember[member] = dead[groups[member]];
        }
        return new Loaded(moments, byMember, lane, point);
    }

    /** One stiffness and load. */
    public final class Loaded {
        private final double[][] moments;
        private final double[] dead;
        private final double lane;
        private final double point;

        private Loaded(double[][] moments, double[] dead, double lane, double point) {
            this.moments = moments;
            this.dead = dead;
            this.lane = lane;
            this.point = point;
        }

        /** The {@link #SIZE} numbers of {@link ContinuousBeam#demands}, in its order. */
        public double[] demands(int member) {
            double[] effects = new double[SIZE];
            for (int station = 0; station < 5; station++) {
                envelope(member, station, effects);
            }
            return effects;
        }

        private void envelope(int member, int station, double[] effects) {
            int span = spanOf[member];
            boolean shear = station > 2;
            double[] base = even[member][station];
            double[] left = moments[Math.max(span, 0)];
            double[] right = moments[span + 1];
            double ofRight = span < 0 ? 0 : shear ? 1 / spans[span] : shares[member][station];
            double ofLeft = shear ? -ofRight : 1 - ofRight;
            double permanent = 0;
            double sum = 0;
            double size = 0;
            for (int i = 0; i < dead.length; i++) {
                double effect = base[i] + ofLeft * left[i] + ofRight * right[i];
                permanent += effect * dead[i];
                sum += effect;
                size += Math.abs(effect);
            }
            // The force on the station itself: the nodes' influence there, and that of a simple span between them.
            int node = dead.length + member;
            double along = shear ? station - 3 : station / 2.0;
            double onStation = (1 - along) * (base[node] + ofLeft * left[node] + ofRight * right[node])
                    + along * (base[node + 1] + ofLeft * left[node + 1] + ofRight * right[node + 1])
                    + (shear ? 1 - 2 * along : along * (1 - along) * lengths[member]);
            double most = Math.max(0, onStation);
            double least = Math.min(0, onStation);
            for (int i = dead.length; i < base.length; i++) {
                double effect = base[i] + ofLeft * left[i] + ofRight * right[i];
                // Math.max would spend half of this loop on NaN and the sign of zero.
                most = effect > most ? effect : most;
                least = effect < least ? effect : least;
            }
            int plus = shear ? SHEAR + 4 * (station - 3) : SAGGING + 2 * station;
            int minus = shear ? plus + 2 : HOGGING + 2 * station;
            effects[plus] = permanent;
            effects[plus + 1] = lane * (size + sum) / 2 + point * most;
            effects[minus] = -permanent;
            effects[minus + 1] = lane * (size - sum) / 2 - point * least;
        }
    }
}
