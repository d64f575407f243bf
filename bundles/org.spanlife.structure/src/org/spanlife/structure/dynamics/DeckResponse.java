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

    private final double[][] shapesByMode;
    /** By effect, then by deck node and after those by mode. */
    private final double[][] influences;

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
        shapesByMode = IntStream.range(0, frequencies.length)
                .mapToObj(mode -> Vectors.row(shapes, mode))
                .toArray(double[][]::new);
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
     * Room for {@link Motion#note} at so many moments. Their effects are found far sooner together than one by one.
     *
     * @since 1.1
     */
    public double[][] newNotes(int moments) {
        return new double[places.length + frequencies.length][moments];
    }

    /**
     * Writes one effect at the first {@code moments} that were noted.
     *
     * @since 1.1
     */
    public void effect(int effect, double[][] notes, double[] out, int moments) {
        Kernels.combine(notes, influences[effect], out, moments);
    }

    /** A motion from rest, with a time step of at most {@code longestStep} that is short enough for the highest mode. */
    public Motion start(double damping, double longestStep) {
        return new Motion(damping, Math.min(longestStep, 0.3 / frequencies[frequencies.length - 1]));
    }

    /** One history, integrated by central differences: push, advance, read, and again. */
    public final class Motion {
        private final double damping;
        private final double step;
        private final double[] coordinates = new double[frequencies.length];
        private final double[] rates = new double[frequencies.length];
        private final double[] inertia = new double[frequencies.length];
        private final double[] modalForces = new double[frequencies.length];
        private double[] forces = new double[places.length];
        private double[] lastForces = new double[places.length];
        private final double[] deflections = new double[places.length];
        private long steps;

        /** The place last asked for, which a vehicle asks for twice, with the node before it and its share of the way to the next. */
        private double located = Double.NaN;

        private int left;
        private double along;

        /** The forces of {@link #under}, by node or by mode and then by time. */
        private double[][] steady = new double[places.length][1];

        private double[][] steadyModal = new double[frequencies.length][1];
        private double steadyStep = 1;

        private Motion(double damping, double step) {
            this.damping = damping;
            this.step = step;
        }

        public double step() {
            return step;
        }

        /**
         * Adds upward forces for all steps, by deck node and then at even times, between which they are straight. They repeat.
         *
         * @since 1.1
         */
        public void under(double[][] history, double timeStep) {
            steady = history;
            steadyStep = timeStep;
            steadyModal = new double[frequencies.length][history[0].length];
            for (int mode = 0; mode < frequencies.length; mode++) {
                Kernels.combine(history, shapesByMode[mode], steadyModal[mode], history[0].length);
            }
        }

        /** Adds an upward force for this step. */
        public void pushNode(int deckNode, double force) {
            forces[deckNode] += force;
            Kernels.addScaled(shapes[deckNode], force, modalForces, modalForces.length);
        }

        /**
         * Adds an upward force for this step at a place along the deck, with its static effect alone.
         *
         * @since 1.1
         */
        public void press(double place, double force) {
            locate(place);
            forces[left] += force - force * along;
            forces[left + 1] += force * along;
        }

        /** Adds an upward force for this step at a place along the deck. */
        public void push(double place, double force) {
            press(place, force);
            double toRight = force * along;
            double toLeft = force - toRight;
            double[] here = shapes[left];
            double[] there = shapes[left + 1];
            for (int mode = 0; mode < modalForces.length; mode++) {
                modalForces[mode] += toLeft * here[mode] + toRight * there[mode];
            }
        }

        /** The upward deflection in the modes. */
        public double deflection(double place) {
            locate(place);
            return deflections[left] + along * (deflections[left + 1] - deflections[left]);
        }

        public void advance() {
            double moment = steps++ * step / steadyStep;
            int before = (int) moment % steady[0].length;
            int after = (before + 1) % steady[0].length;
            double share = moment - (int) moment;
            for (int mode = 0; mode < frequencies.length; mode++) {
                double omega = frequencies[mode];
                double[] given = steadyModal[mode];
                double unbalanced = modalForces[mode]
                        + given[before]
                        + share * (given[after] - given[before])
                        - omega * omega * coordinates[mode];
                inertia[mode] = -unbalanced / (omega * omega);
                rates[mode] =
                        (rates[mode] * (1 - damping * omega * step) + unbalanced * step) / (1 + damping * omega * step);
                coordinates[mode] += rates[mode] * step;
                modalForces[mode] = 0;
            }
            Kernels.combine(shapesByMode, coordinates, deflections, deflections.length);
            double[] spare = lastForces;
            lastForces = forces;
            forces = spare;
            Arrays.fill(forces, 0);
        }

        /**
         * Notes what makes the effects at the moment last advanced over, in one column of {@link DeckResponse#newNotes}.
         *
         * @since 1.1
         */
        public void note(double[][] notes, int column) {
            double moment = Math.max(0, steps - 1) * step / steadyStep;
            int before = (int) moment % steady[0].length;
            int after = (before + 1) % steady[0].length;
            double share = moment - (int) moment;
            for (int node = 0; node < places.length; node++) {
                double[] given = steady[node];
                notes[node][column] = lastForces[node] + given[before] + share * (given[after] - given[before]);
            }
            for (int mode = 0; mode < inertia.length; mode++) {
                notes[places.length + mode][column] = inertia[mode];
            }
        }

        /** The effects at the moment of the forces last advanced over. */
        public double[] effects() {
            double[][] notes = newNotes(1);
            note(notes, 0);
            double[] causes = Vectors.row(notes, 0);
            return Stream.of(influences)
                    .mapToDouble(influence -> Vectors.dot(influence, causes))
                    .toArray();
        }

        private void locate(double place) {
            if (place != located) {
                int node = nodeBefore[
                        Math.max(0, Math.min((int) ((place - places[0]) * stretchesPerMetre), nodeBefore.length - 1))];
                while (node < places.length - 2 && places[node + 1] <= place) {
                    node++;
                }
                located = place;
                left = node;
                along = (place - places[node]) * perLength[node];
            }
        }
    }
}
