package org.spanlife.fatigue.internal.loading;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.numbers.gamma.Gamma;
import org.spanlife.fatigue.WindField;
import org.spanlife.fatigue.model.DamageMethod;
import org.spanlife.fatigue.model.SimulatedLoading;
import org.spanlife.numerics.kernel.Kernels;
import org.spanlife.numerics.random.RandomStream;

/**
 * The wind of each simulated block. The lift of gusts goes with U²·|cos θ|, and the blocks take quantiles of that, from the calmest.
 * Damage goes with about its sixth power, so evenly spaced quantiles would miss the storms that do most of it. For the mean damage, the
 * share of the time for which it is exceeded is therefore the cube of an evenly spaced number, and the weights make up for that.
 */
final class Winds {
    private static final double AIR_T_PER_M3 = 1.225e-3;
    /** In s. */
    static final double STEP = 0.1;

    private static final int STEPS = 8192;
    /** The strongest blows for about ten minutes in twenty years. */
    private static final double STRONGEST = 1e-6;

    private final List<Sector> sectors;
    private final double shape;
    private final double scale;
    private final double turbulence;
    private final double gustLength;
    private final double decay;
    private final double liftPerSpeed;
    private final int blocks;
    private final int power;

    /** @param across |cos θ|, for the angle θ from square to the deck */
    private record Sector(double share, double across) {}

    Winds(SimulatedLoading loading) {
        sectors = loading.getDirections().isEmpty()
                ? List.of(new Sector(100, 1))
                : loading.getDirections().stream()
                        .map(each -> new Sector(each.getShare(), Math.abs(Math.cos(Math.toRadians(each.getAngle())))))
                        .sorted(Comparator.comparingDouble(Sector::across).thenComparingDouble(Sector::share))
                        .toList();
        shape = loading.getWindShape();
        scale = loading.getMeanWind() / Gamma.value(1 + 1 / shape);
        turbulence = loading.getTurbulence();
        gustLength = loading.getGustLength();
        decay = loading.getCoherenceDecay();
        liftPerSpeed = AIR_T_PER_M3 / 2 * loading.getDeckWidth() * loading.getLiftSlope();
        blocks = loading.getBlocks();
        power = blows() && loading.getMethod() == DamageMethod.MEAN_DAMAGE ? 3 : 1;
    }

    boolean blows() {
        return scale > 0;
    }

    /** The share of the time for which each block stands, by the midpoint rule. */
    double[] weights() {
        double[] weights = IntStream.range(0, blocks)
                .mapToDouble(block -> Math.pow(middle(block), power - 1))
                .toArray();
        double sum = IntStream.range(0, blocks).mapToDouble(i -> weights[i]).sum();
        Kernels.affine(weights, 1 / sum, 0, weights, blocks);
        return weights;
    }

    private double middle(int block) {
        return 1 - (block + 0.5) / blocks;
    }

    /** The upward forces in kN in one block, by place and then at every {@link #STEP}. */
    float[][] lift(int block, double[] places, RandomStream random) {
        double level = level(Math.max(STRONGEST, Math.pow(middle(block), power)));
        Lottery byChance = new Lottery(sectors.stream()
                .mapToDouble(each -> each.share() * hazard(each, level) * Math.exp(-hazard(each, level))));
        Sector sector = sectors.get(byChance.draw(random));
        double speed = scale * Math.sqrt(Math.exp(level) / sector.across());
        float[][] lift = new float[places.length][];
        double[][] gusts =
                new WindField(speed, turbulence * speed, gustLength, decay).simulate(places, STEP, STEPS, random);
        for (int node = 0; node < places.length; node++) {
            double width = (places[Math.min(node + 1, places.length - 1)] - places[Math.max(node - 1, 0)]) / 2;
            lift[node] = Kernels.single(gusts[node], liftPerSpeed * speed * sector.across() * width);
        }
        return lift;
    }

    /** The value of ln((U / scale)²·|cos θ|) that is exceeded for this share of the time. */
    private double level(double exceeded) {
        double shares = sectors.stream().mapToDouble(Sector::share).sum();
        return new BrentSolver(1e-10)
                .solve(
                        1000,
                        level -> sectors.stream()
                                        .mapToDouble(each -> each.share() * Math.exp(-hazard(each, level)))
                                        .sum()
                                - exceeded * shares,
                        -200,
                        50);
    }

    /** −ln of the chance that a wind from this sector exceeds the level. */
    private double hazard(Sector sector, double level) {
        return Math.min(1e3, Math.pow(Math.exp(level) / sector.across(), shape / 2));
    }
}
