package org.spanlife.structure.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanlife.numerics.function.Vectors;
import org.spanlife.numerics.kernel.Kernels;
import org.spanlife.structure.frame.Frame;
import org.spanlife.structure.frame.Frame.Direction;
import org.spanlife.structure.frame.Stiffness;

/**
 * The response of a frame to vertical forces on its deck, by the mode-acceleration method: the static effect from
 * influence lines, plus the inertia of the modes. A force between nodes is shared between them.
 *
 * @since 1.0
 * @deprecated a helper of the built-in bundles, which goes on working and is not meant for plug-ins
 */
@Deprecated(since = "1.1")
public final class DeckResponse {
    private final double[] places;
    /** One over the distance from each node to the next. */
    private final double[] perLength;

    private final double[] frequencies;

    /** For equal stretches of the deck, the last node that is not beyond their start. */
    private final int[] nodeBefore;

    private final double stretchesPerMetre;
    /** By deck node, then by mode. */
    private final double[][] shapes;

    /** From each node to the next. */
    private final double[][] rises;

    private final float[][] shapesByMode;
    /** By effect, then by deck node and after those by mode. */
    private final double[][] influences;

    private final float[][] singleInfluences;

    /** {@code effects} reads what is wanted from solved cases, as a row per effect and an element per case. */
    public DeckResponse(
            Frame frame, Modes modes, List<Integer> deckNodes, Function<Stiffness.Cases, double[][]> effects) {
        places = deckNodes.stream()
                .mapToDouble(node -> frame.nodes().get(node).x())
                .toArray();
        perLength = IntStream.range(1, places.length)
                .mapToDouble(node -> 1 / (places[node] - places[node - 1]))
                .toArray();
        frequencies = IntStream.range(0, modes.count())
                .mapToDouble(modes::circularFrequency)
                .toArray();
        shapes = deckNodes.stream()
                .map(node -> modes.shapes().displacement(node, Direction.Y))
                .toArray(double[][]::new);
        rises = IntStream.range(1, places.length)
                .mapToObj(node -> Vectors.plus(shapes[node], -1, shapes[node - 1]))
                .toArray(double[][]::new);
        shapesByMode = IntStream.range(0, frequencies.length)
                .mapToObj(mode -> Kernels.single(Vectors.row(shapes, mode), 1))
                .toArray(float[][]::new);
        stretchesPerMetre = 8 * places.length / (places[places.length - 1] - places[0]);
        nodeBefore = IntStream.range(0, 8 * places.length)
                .map(stretch -> Arrays.binarySearch(places, places[0] + stretch / stretchesPerMetre))
                .map(found -> Math.min(found >= 0 ? found : -found - 2, places.length - 2))
                .toArray();
        double[][] ofForces = effects.apply(unitLoads(frame, deckNodes, 1));
        double[][] ofModes = effects.apply(modes.shapes());
        influences = new double[ofForces.length][];
        Arrays.setAll(
                influences,
                e -> DoubleStream.concat(DoubleStream.of(ofForces[e]), DoubleStream.of(ofModes[e]))
                        .toArray());
        singleInfluences =
                Stream.of(influences).map(each -> Kernels.single(each, 1)).toArray(float[][]::new);
    }

    /** The solved cases of one upward force at each of these nodes in turn, which give influence lines. */
    public static Stiffness.Cases unitLoads(Frame frame, List<Integer> nodes, double force) {
        Stiffness.Cases cases = new Stiffness(frame).cases(nodes.size());
        IntStream.range(0, nodes.size()).forEach(i -> cases.load(i, nodes.get(i), Direction.Y, force));
        return cases.solve();
    }

    public double[] places() {
        return places.clone();
    }

    /**
     * The static effects of one upward force, by effect and then by deck node.
     *
     * @since 1.1
     */
    public double[][] influenceLines() {
        return Stream.of(influences)
                .map(each -> Arrays.copyOf(each, places.length))
                .toArray(double[][]::new);
    }

    /** A motion from rest, with a time step of at most {@code longestStep} that is short enough for the highest mode. */
    public Motion start(double damping, double longestStep) {
        return new Motion(damping, Math.min(longestStep, 0.3 / frequencies[frequencies.length - 1]));
    }

    /** One history, integrated by central differences: push, advance, read, and again. */
    public final class Motion {
        private final double step;
        private final double[] coordinates = new double[frequencies.length];
        private final double[] rates = new double[frequencies.length];
        private final double[] inertia = new double[frequencies.length];
        private final double[] modalForces = new double[frequencies.length];
        private double[] forces = new double[places.length];
        private double[] lastForces = new double[places.length];
        /** By mode: 1/ω², and what is left of a rate and added to it by a unit force in a step. */
        private final double[] flexibilities;

        private final double[] lasting;
        private final double[] impulses;
        private long steps;

        /** The place last asked for, which a vehicle asks for twice, with the node before it and its share of the way to the next. */
        private double located = Double.NaN;

        private int left;
        private double along;

        /** The modes at the place whose deflection was last asked for. */
        private final double[] shape = new double[frequencies.length];

        private double shaped = Double.NaN;

        /** The forces of {@link #under}, by node or by mode and then by time. */
        private float[][] steady = new float[places.length][1];

        private float[][] steadyModal = new float[frequencies.length][1];
        private double steadyStep = 1;
        /** Of their times, those on the two sides of the step last advanced over, and its share of the way between them. */
        private int before;

        private int after;
        private double share;

        /** The modal forces at the time before, and their rise to the time after. */
        private final double[] modalBefore = new double[frequencies.length];

        private final double[] modalRise = new double[frequencies.length];

        private Motion(double damping, double step) {
            this.step = step;
            flexibilities = DoubleStream.of(frequencies)
                    .map(omega -> 1 / (omega * omega))
                    .toArray();
            lasting = DoubleStream.of(frequencies)
                    .map(omega -> (1 - damping * omega * step) / (1 + damping * omega * step))
                    .toArray();
            impulses = DoubleStream.of(frequencies)
                    .map(omega -> step / (1 + damping * omega * step))
                    .toArray();
        }

        public double step() {
            return step;
        }

        /**
         * Adds upward forces for all steps, by deck node and then at even times, between which they are straight. They repeat.
         *
         * @since 1.1
         */
        public void under(float[][] history, double timeStep) {
            steady = history;
            steadyStep = timeStep;
            steadyModal = new float[frequencies.length][history[0].length];
            for (int mode = 0; mode < frequencies.length; mode++) {
                Kernels.combine(history, shapesByMode[mode], places.length, steadyModal[mode], history[0].length);
            }
            reach(0);
        }

        /** Adds an upward force for this step. */
        public void pushNode(int deckNode, double force) {
            forces[deckNode] += force;
            Kernels.addScaled(shapes[deckNode], force, modalForces, modalForces.length);
        }

        /**
         * Adds an upward force for this step at a place along the deck, with its static effect alone. Returns the node before the
         * place, which is the best guess for the next.
         *
         * @since 1.1
         */
        public int press(double place, double force, int guess) {
            locate(place, guess);
            spread(force);
            return left;
        }

        private void spread(double force) {
            forces[left] += force - force * along;
            forces[left + 1] += force * along;
        }

        /** Adds an upward force for this step at a place along the deck. */
        public void push(double place, double force) {
            if (place != shaped) {
                deflection(place);
            }
            locate(place);
            spread(force);
            for (int mode = 0; mode < shape.length; mode++) {
                modalForces[mode] += force * shape[mode];
            }
        }

        /** The upward deflection in the modes. */
        public double deflection(double place) {
            locate(place);
            shaped = place;
            double[] here = shapes[left];
            double[] rise = rises[left];
            double sum = 0;
            for (int mode = 0; mode < shape.length; mode++) {
                double value = here[mode] + along * rise[mode];
                shape[mode] = value;
                sum += value * coordinates[mode];
            }
            return sum;
        }

        private double now(float[] history) {
            return history[before] + share * (history[after] - history[before]);
        }

        private void reach(int time) {
            before = time;
            after = before + 1 < steady[0].length ? before + 1 : 0;
            for (int mode = 0; mode < frequencies.length; mode++) {
                modalBefore[mode] = steadyModal[mode][before];
                modalRise[mode] = steadyModal[mode][after] - steadyModal[mode][before];
            }
        }

        public void advance() {
            double moment = steps++ * step / steadyStep;
            int time = (int) moment % steady[0].length;
            if (time != before) {
                reach(time);
            }
            share = moment - (int) moment;
            for (int mode = 0; mode < frequencies.length; mode++) {
                double omega = frequencies[mode];
                double unbalanced = modalForces[mode]
                        + (modalBefore[mode] + share * modalRise[mode])
                        - omega * omega * coordinates[mode];
                inertia[mode] = -unbalanced * flexibilities[mode];
                rates[mode] = rates[mode] * lasting[mode] + unbalanced * impulses[mode];
                coordinates[mode] += rates[mode] * step;
                modalForces[mode] = 0;
            }
            double[] spare = lastForces;
            lastForces = forces;
            forces = spare;
            Arrays.fill(forces, 0);
        }

        /**
         * Room for so many moments of this motion.
         *
         * @since 1.1
         */
        public Notes notes(int moments) {
            return new Notes(this, moments);
        }

        /** The effects at the moment of the forces last advanced over. */
        public double[] effects() {
            double[] causes = new double[places.length + frequencies.length];
            Arrays.setAll(
                    causes, at -> at < places.length ? lastForces[at] + now(steady[at]) : inertia[at - places.length]);
            return Stream.of(influences)
                    .mapToDouble(influence -> Vectors.dot(influence, causes))
                    .toArray();
        }

        private void locate(double place) {
            if (place != located) {
                locate(place, left);
            }
        }

        /** Returns the node before a place, and does so sooner if it is the one guessed. */
        int locate(double place, int guess) {
            located = place;
            left = guess < perLength.length && places[guess] <= place && place < places[guess + 1]
                    ? guess
                    : nodeBefore(place);
            along = (place - places[left]) * perLength[left];
            return left;
        }
    }

    private int nodeBefore(double place) {
        int node = nodeBefore[
                Math.max(0, Math.min((int) ((place - places[0]) * stretchesPerMetre), nodeBefore.length - 1))];
        while (node < places.length - 2 && places[node + 1] <= place) {
            node++;
        }
        return node;
    }

    /**
     * What makes the effects at several moments, which are found far sooner together than one by one: take some, read the effects,
     * clear, and again. They are good to about a millionth of the greatest.
     *
     * @since 1.1
     */
    public final class Notes {
        private final Motion motion;
        /** The forces on the nodes and the inertia of the modes, each at one moment after another. */
        private final float[][] byCause;

        private int taken;

        private Notes(Motion motion, int moments) {
            this.motion = motion;
            byCause = new float[places.length + frequencies.length][moments];
        }

        /** Notes the moment last advanced over. */
        public void take() {
            for (int node = 0; node < places.length; node++) {
                byCause[node][taken] = (float) (motion.lastForces[node] + motion.now(motion.steady[node]));
            }
            for (int mode = 0; mode < frequencies.length; mode++) {
                byCause[places.length + mode][taken] = (float) motion.inertia[mode];
            }
            taken++;
        }

        public void clear() {
            taken = 0;
        }

        /** Writes one effect at each of the moments. */
        public void effect(int effect, float[] out) {
            Kernels.combine(byCause, singleInfluences[effect], byCause.length, out, taken);
        }
    }
}
