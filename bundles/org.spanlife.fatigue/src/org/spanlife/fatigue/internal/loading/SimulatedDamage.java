package org.spanlife.fatigue.internal.loading;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.spanlife.numerics.function.Polyline;

/**
 * The yearly moment Σ n·Sᵐ of one cable from simulated blocks, as a lognormal variable for each of the slopes of {@link BlockSums}.
 *
 * @param total the cycles of all blocks together, as they were simulated and weighted
 * @param logMoments by slope, ln of the moment
 * @param logMedians the same for its median
 * @param deviations of ln of the moment
 */
record SimulatedDamage(BlockSums total, double[] logMoments, double[] logMedians, double[] deviations) {
    /** The rows of {@link #numbers}. */
    static final int ROWS = 4;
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

    /**
     * One cable in one block.
     *
     * @param weight the share of the time for which it stands
     * @param own the {@link Survey} of its traffic
     * @param usual that of other traffic, on average
     */
    record Block(double weight, BlockSums simulated, BlockSums own, BlockSums usual) {}

    private record Estimate(double factor, double deviation) {}

    /** The ratio of simulated to surveyed damage, with its standard error if it is from the probes. */
    private record Impact(double ratio, double error, boolean probed) {}

    /** The source's method, in which the scatter between blocks lasts for life. */
    static SimulatedDamage fitted(Count count) {
        DoubleFunction<DoubleUnaryOperator> fit = count.lognormalFit();
        List<DoubleUnaryOperator> quantiles = BlockSums.slopes().mapToObj(fit).toList();
        return new SimulatedDamage(
                count.total(),
                BlockSums.slopes().map(count::logMoment).toArray(),
                quantiles.stream().mapToDouble(each -> each.applyAsDouble(0)).toArray(),
                quantiles.stream()
                        .mapToDouble(each -> each.applyAsDouble(1) - each.applyAsDouble(0))
                        .toArray());
    }

    /**
     * The mean damage, with the survey as a control variate.
     *
     * @param blocks in the order of their winds, from the calmest
     * @param probes harsh blocks with no wind, which give the impact of vehicles too rare for the others; none if there are no such
     */
    static SimulatedDamage controlled(Count count, List<Block> blocks, List<Block> probes) {
        List<Estimate> estimates = BlockSums.slopes()
                .mapToObj(slope -> estimate(blocks, probes, slope))
                .toList();
        double[] moments = BlockSums.slopes().map(count::logMoment).toArray();
        IntStream.range(0, moments.length)
                .forEach(k -> moments[k] += Math.log(estimates.get(k).factor()));
        return new SimulatedDamage(
                count.total(),
                moments,
                moments,
                estimates.stream().mapToDouble(Estimate::deviation).toArray());
    }

    /**
     * Σ wᵢ·(yᵢ − b·xᵢ) + b·x̄, for the simulated y, the survey x of the same traffic and the mean x̄ of many more surveys. That is
     * unbiased for any b, and best with the ratio of y to x in the probes, or else in light winds. The variance of the sum is from the differences between
     * neighbouring blocks.
     */
    private static Estimate estimate(List<Block> blocks, List<Block> probes, double slope) {
        int n = blocks.size();
        double[] simulated =
                values(blocks, block -> block.weight() * block.simulated().at(slope));
        double[] own = values(blocks, block -> block.weight() * block.own().at(slope));
        double[] usual = values(blocks, block -> block.usual().at(slope));
        Impact impact = probed(probes, slope)
                .orElseGet(() -> new Impact(
                        Math.min(
                                Math.pow(GREATEST_IMPACT, slope),
                                Math.min(ratio(simulated, own, (n + 2) / 3), ratio(simulated, own, n))),
                        0,
                        false));
        double surveyed = StatUtils.mean(usual);
        double[] residuals = new double[n];
        double squares = 0;
        double least = 0;
        for (int i = 0; i < n; i++) {
            double expected = impact.ratio() * own[i];
            double most = HARSHEST * blocks.get(i).weight() * surveyed;
            // One freak crossing would drown the rest, and the probes know its impact better. What exceeds it is the
            // wind's.
            double counted = impact.probed() && own[i] > most ? most / own[i] : 1;
            residuals[i] = simulated[i] - expected - (1 - counted) * Math.min(simulated[i] - expected, expected);
            squares += i == 0 ? 0 : Math.pow(residuals[i] - residuals[i - 1], 2);
            least += Math.pow(Math.max(LEAST_SCATTER * residuals[i], LEAST_IMPACT_SCATTER * counted * expected), 2);
        }
        double mean = StatUtils.sum(residuals) + impact.ratio() * surveyed;
        double variance = Math.max(least, squares * n / (2 * (n - 1)))
                + Math.pow(impact.ratio(), 2) * StatUtils.variance(usual) / n
                + Math.pow(impact.error() * surveyed, 2);
        return mean > 0
                ? new Estimate(mean / StatUtils.sum(simulated), Math.sqrt(Math.log1p(variance / (mean * mean))))
                : new Estimate(1, 1);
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

    /** From the rows of {@link #numbers} that start at this one. */
    static SimulatedDamage of(double[][] rows, int first) {
        return new SimulatedDamage(BlockSums.of(rows[first]), rows[first + 1], rows[first + 2], rows[first + 3]);
    }

    /** All that it holds, for the cache. */
    List<double[]> numbers() {
        return List.of(total.numbers(), logMoments, logMedians, deviations);
    }

    /** @param count of its {@link #total} */
    Spectrum spectrum(Count count, double reserve) {
        double[] slopes = BlockSums.slopes().toArray();
        Polyline moment = new Polyline(slopes, logMoments);
        Polyline median = new Polyline(slopes, logMedians);
        Polyline deviation = new Polyline(slopes, deviations);
        Spectrum counted = count.spectrum(
                slope -> {
                    double middle = median.at(slope);
                    double spread = Math.max(0, deviation.at(slope));
                    return u -> middle + u * spread;
                },
                reserve);
        return counted.withMoments(moment::at);
    }
}
