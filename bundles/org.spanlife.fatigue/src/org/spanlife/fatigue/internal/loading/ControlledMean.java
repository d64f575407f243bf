package org.spanlife.fatigue.internal.loading;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.spanlife.fatigue.internal.loading.SimulatedDamage.Block;

/**
 * A cable's mean damage on one slope, as Σ wᵢ·(yᵢ − b·xᵢ) + b·x̄, for the simulated y, the survey x of the same traffic and the mean x̄
 * of many more surveys. That would be unbiased for a b chosen beforehand. Fitting b and capping a freak block leave a small bias.
 *
 * @param factor on the plain mean of the blocks
 * @param deviation the standard error of its logarithm
 */
record ControlledMean(double factor, double deviation) {
    /** Beyond this, a simulated range is taken to exceed the static one through wind or through vehicles that the survey leaves out. */
    private static final double GREATEST_IMPACT = 1.4;
    /** The damage of a block's gusts has at least this CoV, even where the few storms that matter happen to agree. */
    private static final double LEAST_SCATTER = 0.4;
    /** The least CoV of the impact in a block. */
    private static final double LEAST_IMPACT_SCATTER = 0.1;
    /** The same in a probe, where one vehicle does most of the damage. */
    private static final double LEAST_PROBE_SCATTER = 0.5;
    /** Where there are probes, the impact in a block counts for no more than this many times the usual traffic. */
    private static final double HARSHEST = 3;

    /** The ratio b of simulated to surveyed damage, with its standard error if it is from the probes. */
    private record Impact(double ratio, double error, boolean probed) {}

    /** What the surveys leave unexplained, over all blocks. */
    private record Residual(double sum, double variance) {}

    static ControlledMean of(List<Block> blocks, List<Block> probes, double slope) {
        double[] simulated =
                values(blocks, block -> block.weight() * block.simulated().at(slope));
        double[] own = values(blocks, block -> block.weight() * block.own().at(slope));
        double[] usual = values(blocks, block -> block.usual().at(slope));
        double surveyed = StatUtils.mean(usual);
        Impact impact = probed(probes, slope).orElseGet(() -> inLightWinds(simulated, own, slope));
        Residual residual =
                residual(simulated, own, impact, values(blocks, block -> HARSHEST * block.weight() * surveyed));
        double mean = residual.sum() + impact.ratio() * surveyed;
        double variance = residual.variance()
                + Math.pow(impact.ratio(), 2) * StatUtils.variance(usual) / usual.length
                + Math.pow(impact.error() * surveyed, 2);
        return mean > 0
                ? new ControlledMean(mean / StatUtils.sum(simulated), Math.sqrt(Math.log1p(variance / (mean * mean))))
                : new ControlledMean(1, 1);
    }

    /**
     * Its variance is from the differences between neighbouring blocks.
     *
     * @param most by block, the surveyed damage beyond which it is a freak
     */
    private static Residual residual(double[] simulated, double[] own, Impact impact, double[] most) {
        int n = simulated.length;
        double[] residuals = new double[n];
        double squares = 0;
        double least = 0;
        for (int i = 0; i < n; i++) {
            double expected = impact.ratio() * own[i];
            // One freak crossing would drown the rest, and the probes know its impact better.
            // What exceeds it is the wind's.
            double counted = impact.probed() && own[i] > most[i] ? most[i] / own[i] : 1;
            residuals[i] = simulated[i] - expected - (1 - counted) * Math.min(simulated[i] - expected, expected);
            squares += i == 0 ? 0 : Math.pow(residuals[i] - residuals[i - 1], 2);
            least += Math.pow(Math.max(LEAST_SCATTER * residuals[i], LEAST_IMPACT_SCATTER * counted * expected), 2);
        }
        return new Residual(StatUtils.sum(residuals), Math.max(least, squares * n / (2 * (n - 1))));
    }

    private static Impact inLightWinds(double[] simulated, double[] own, double slope) {
        int n = simulated.length;
        double ratio = Math.min(ratio(simulated, own, (n + 2) / 3), ratio(simulated, own, n));
        return new Impact(Math.min(Math.pow(GREATEST_IMPACT, slope), ratio), 0, false);
    }

    private static Optional<Impact> probed(List<Block> probes, double slope) {
        int n = probes.size();
        double[] simulated =
                values(probes, block -> block.weight() * block.simulated().at(slope));
        double[] own = values(probes, block -> block.weight() * block.own().at(slope));
        double ratio = ratio(simulated, own, n);
        if (!Double.isFinite(ratio)) {
            return Optional.empty();
        }
        double squares = IntStream.range(0, n)
                .mapToDouble(i -> Math.pow(simulated[i] - ratio * own[i], 2))
                .sum();
        double error = Math.sqrt(squares * n / (n - 1)) / StatUtils.sum(own);
        return Optional.of(new Impact(ratio, Math.max(error, LEAST_PROBE_SCATTER * ratio / Math.sqrt(n)), true));
    }

    private static double[] values(List<Block> blocks, ToDoubleFunction<Block> value) {
        double[] values = new double[blocks.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = value.applyAsDouble(blocks.get(i));
        }
        return values;
    }

    private static double ratio(double[] simulated, double[] own, int first) {
        double surveyed = StatUtils.sum(own, 0, first);
        return surveyed > 0 ? StatUtils.sum(simulated, 0, first) / surveyed : Double.POSITIVE_INFINITY;
    }
}
