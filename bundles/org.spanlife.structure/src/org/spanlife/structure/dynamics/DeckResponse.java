package org.spanlife.structure.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spanlife.numerics.function.Vectors;
import org.spanlife.numerics.kernel.Kernels;
import org.spanlife.structure.frame.Frame;
import org.spanlife.structure.frame.Frame.Direction;
import org.spanlife.structure.frame.Stiffness;

/**
 * The response of a frame to vertical forces on its deck, by the mode-acceleration method: the static effect from
 * influence lines, plus the inertia of the modes. A force between nodes is shared between them.
 */
public final class DeckResponse {
    private final double[] places;
    private final double[] frequencies;
    /** By deck node, then by mode. */
    private final double[][] shapes;
    /** By effect, then by deck node or by mode. */
    private final double[][] influences;

    private final double[][] modalEffects;

    /** {@code effects} reads what is wanted from solved cases, as a row per effect and an element per case. */
    public DeckResponse(
            Frame frame, Modes modes, List<Integer> deckNodes, Function<Stiffness.Cases, double[][]> effects) {
        places = deckNodes.stream()
                .mapToDouble(node -> frame.nodes().get(node).x())
                .toArray();
        frequencies = IntStream.range(0, modes.count())
                .mapToDouble(modes::circularFrequency)
                .toArray();
        shapes = deckNodes.stream()
                .map(node -> modes.shapes().displacement(node, Direction.Y))
                .toArray(double[][]::new);
        influences = effects.apply(unitLoads(frame, deckNodes, 1));
        modalEffects = effects.apply(modes.shapes());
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
        private double[] forces = new double[places.length];
        private double[] lastForces = new double[places.length];

        private Motion(double damping, double step) {
            this.damping = damping;
            this.step = step;
        }

        public double step() {
            return step;
        }

        /** Adds an upward force for this step. */
        public void pushNode(int deckNode, double force) {
            forces[deckNode] += force;
        }

        /** Adds an upward force for this step at a place along the deck. */
        public void push(double place, double force) {
            int left = left(place);
            forces[left] += force * (1 - share(place, left));
            forces[left + 1] += force * share(place, left);
        }

        /** The upward deflection in the modes. */
        public double deflection(double place) {
            int left = left(place);
            return (1 - share(place, left)) * Vectors.dot(shapes[left], coordinates)
                    + share(place, left) * Vectors.dot(shapes[left + 1], coordinates);
        }

        public void advance() {
            Arrays.fill(inertia, 0);
            for (int node = 0; node < places.length; node++) {
                Kernels.addScaled(shapes[node], forces[node], inertia, inertia.length);
            }
            for (int mode = 0; mode < frequencies.length; mode++) {
                double omega = frequencies[mode];
                double unbalanced = inertia[mode] - omega * omega * coordinates[mode];
                inertia[mode] = -unbalanced / (omega * omega);
                rates[mode] =
                        (rates[mode] * (1 - damping * omega * step) + unbalanced * step) / (1 + damping * omega * step);
                coordinates[mode] += rates[mode] * step;
            }
            double[] spare = lastForces;
            lastForces = forces;
            forces = spare;
            Arrays.fill(forces, 0);
        }

        /** The effects at the moment of the forces last advanced over. */
        public double[] effects() {
            double[] effects = new double[influences.length];
            Arrays.setAll(effects, e -> Vectors.dot(influences[e], lastForces) + Vectors.dot(modalEffects[e], inertia));
            return effects;
        }

        private int left(double place) {
            int found = Arrays.binarySearch(places, place);
            return Math.clamp(found >= 0 ? found : -found - 2, 0, places.length - 2);
        }

        private double share(double place, int left) {
            return (place - places[left]) / (places[left + 1] - places[left]);
        }
    }
}
