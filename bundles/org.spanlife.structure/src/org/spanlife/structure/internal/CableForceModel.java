package org.spanlife.structure.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanlife.core.model.variable.RandomVariable;
import org.spanlife.core.reliability.FailureMode;
import org.spanlife.core.reliability.LimitStateModel;
import org.spanlife.core.run.Preparation;
import org.spanlife.numerics.function.Vectors;
import org.spanlife.structure.dynamics.DeckResponse;
import org.spanlife.structure.frame.CableStayedFrame;
import org.spanlife.structure.frame.Stiffness;
import org.spanlife.structure.model.CableForce;

/**
 * Allowable less greatest cable force, in kN. The cables' common stiffness is all that changes the frame, so it is
 * analysed for a range of that once, and interpolated.
 */
public final class CableForceModel implements LimitStateModel<CableForce> {
    private static final double LEAST_STIFFNESS = 0.3;
    private static final double STEP = 0.025;
    private static final int STEPS = 64;

    @Override
    public Class<CableForce> settingsType() {
        return CableForce.class;
    }

    @Override
    public List<FailureMode> prepare(CableForce settings, Preparation preparation) {
        preparation.cite(settings.getStructure());
        CableStayedFrame bridge = new CableStayedFrame(settings.getStructure());
        double[] areas = bridge.cables().stream()
                .mapToDouble(cable -> cable.area() / 1000)
                .toArray();
        double[] dead = bridge.cables().stream()
                .mapToDouble(CableStayedFrame.Cable::deadForce)
                .toArray();
        double share = settings.getAllowableShare();
        double[][][] effects = IntStream.rangeClosed(0, STEPS)
                .mapToObj(k ->
                        effects(bridge, LEAST_STIFFNESS + k * STEP, settings.getLaneLoad(), settings.getPointLoad()))
                .toArray(double[][][]::new);
        List<String> names = Stream.of(
                        settings.getStrength(),
                        settings.getAreaFactor(),
                        settings.getModulusFactor(),
                        settings.getMassFactor(),
                        settings.getTrafficFactor())
                .map(RandomVariable::getName)
                .toList();
        return List.of(FailureMode.of(settings.getName(), names, x -> {
            double place = Math.clamp((x[1] * x[2] - LEAST_STIFFNESS) / STEP, 0, STEPS - 1e-9);
            double[][] lower = effects[(int) place];
            double[][] upper = effects[(int) place + 1];
            double weight = place % 1;
            double least = Double.POSITIVE_INFINITY;
            for (int c = 0; c < areas.length; c++) {
                double added = (x[3] - 1) * (lower[0][c] + weight * (upper[0][c] - lower[0][c]))
                        + x[4] * (lower[1][c] + weight * (upper[1][c] - lower[1][c]));
                least = Math.min(least, share * x[0] * x[1] * areas[c] - dead[c] - added);
            }
            return least;
        }));
    }

    /** Each cable's force from the whole weight of the deck, and from traffic where it does most harm. */
    private static double[][] effects(CableStayedFrame bridge, double stiffness, double lane, double point) {
        Stiffness.Cases cases = DeckResponse.unitLoads(bridge.frame(stiffness), bridge.deckNodes(), -1);
        double[] lengths = bridge.tributaries();
        double[][] effects = new double[2][bridge.cables().size()];
        for (int c = 0; c < effects[0].length; c++) {
            double[] adverse = DoubleStream.of(cases.axialForce(c))
                    .map(force -> Math.max(0, force))
                    .toArray();
            effects[0][c] = bridge.deckWeight() * Vectors.dot(cases.axialForce(c), lengths);
            effects[1][c] = lane * Vectors.dot(adverse, lengths)
                    + point * DoubleStream.of(adverse).max().orElseThrow();
        }
        return effects;
    }
}
