package org.spanlife.structure.dynamics;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spanlife.numerics.function.Vectors;
import org.spanlife.structure.frame.Frame;
import org.spanlife.structure.frame.Frame.Direction;
import org.spanlife.structure.frame.Stiffness;

/**
 * The lowest natural modes of a frame with its mass lumped at the nodes, scaled to a modal mass of 1.
 *
 * @since 1.0
 * @deprecated a helper of the built-in bundles, which goes on working and is not meant for plug-ins
 */
@Deprecated(since = "1.1")
public final class Modes {
    private final double[] frequencies;
    private final Stiffness.Cases shapes;

    /** At most {@code wanted} modes, from the eigenvectors of √M·K⁻¹·√M. */
    public Modes(Frame frame, int wanted) {
        double[] masses = new double[frame.nodes().size()];
        for (int m = 0; m < frame.members().size(); m++) {
            Frame.Member member = frame.members().get(m);
            masses[member.from()] += member.mass() * frame.length(m) / 2;
            masses[member.to()] += member.mass() * frame.length(m) / 2;
        }
        int[] moving = IntStream.range(0, 2 * masses.length)
                .filter(i ->
                        masses[i / 2] > 0 && !frame.nodes().get(i / 2).held().contains(Direction.values()[i % 2]))
                .toArray();
        Stiffness stiffness = new Stiffness(frame);
        Stiffness.Cases unit = stiffness.cases(moving.length);
        IntStream.range(0, moving.length)
                .forEach(i -> unit.load(
                        i, moving[i] / 2, Direction.values()[moving[i] % 2], Math.sqrt(masses[moving[i] / 2])));
        unit.solve();
        double[][] flexibility = IntStream.of(moving)
                .mapToObj(i ->
                        Vectors.times(unit.displacement(i / 2, Direction.values()[i % 2]), Math.sqrt(masses[i / 2])))
                .toArray(double[][]::new);
        Eigenpairs eigen = Eigenpairs.greatest(flexibility, Math.min(wanted, moving.length));
        frequencies = DoubleStream.of(eigen.values())
                .map(value -> 1 / Math.sqrt(value))
                .toArray();
        shapes = stiffness.cases(frequencies.length);
        for (int mode = 0; mode < frequencies.length; mode++) {
            double[] vector = eigen.vectors()[mode];
            for (int i = 0; i < moving.length; i++) {
                shapes.load(
                        mode,
                        moving[i] / 2,
                        Direction.values()[moving[i] % 2],
                        frequencies[mode] * frequencies[mode] * Math.sqrt(masses[moving[i] / 2]) * vector[i]);
            }
        }
        shapes.solve();
    }

    public int count() {
        return frequencies.length;
    }

    /** In rad/s, the lowest being mode 0. */
    public double circularFrequency(int mode) {
        return frequencies[mode];
    }

    /** The modes as solved load cases, which give their displacements and forces. */
    public Stiffness.Cases shapes() {
        return shapes;
    }
}
