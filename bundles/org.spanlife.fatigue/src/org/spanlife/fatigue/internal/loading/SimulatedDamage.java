package org.spanlife.fatigue.internal.loading;

import java.util.List;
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
    /** The CoV assumed for the impact of traffic that is in none of the blocks. */
    private static final double UNSEEN_ERROR = 0.25;

    /**
     * One cable in one block.
     *
     * @param weight the share of the time for which it stands
     * @param own the {@link Survey} of its traffic
     * @param usual that of other traffic, on average
     */
    record Block(double weight, BlockSums simulated, BlockSums own, BlockSums usual) {}

    private record Estimate(double factor, double deviation) {}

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
     * unbiased for any b, and best with the ratio of y to x in light winds. The variance of the sum is from the differences between
     * neighbouring blocks.
     */
    private static Estimate estimate(List<Block> blocks, List<Block> probes, double slope) {
        int n = blocks.size();
        double[] simulated =
                values(blocks, block -> block.weight() * block.simulated().at(slope));
        double[] own = values(blocks, block -> block.weight() * block.own().at(slope));
        double[] usual = values(blocks, block -> block.usual().at(slope));
        double ratio = Math.min(
                Math.pow(GREATEST_IMPACT, slope),
                Math.min(ratio(simulated, own, (n + 2) / 3), ratio(simulated, own, n)));
        double probed = ratio(
                values(probes, block -> block.weight() * block.simulated().at(slope)),
                values(probes, block -> block.weight() * block.own().at(slope)),
                probes.size());
        if (Double.isFinite(probed) && StatUtils.mean(usual) > StatUtils.sum(own)) {
            ratio = probed;
        }
        double mean = StatUtils.sum(simulated) + ratio * (StatUtils.mean(usual) - StatUtils.sum(own));
        double squares = 0;
        double least = Math.pow(LEAST_SCATTER * (simulated[0] - ratio * own[0]), 2);
        for (int i = 1; i < n; i++) {
            double difference = simulated[i] - simulated[i - 1] - ratio * (own[i] - own[i - 1]);
            squares += difference * difference;
            least += Math.pow(LEAST_SCATTER * (simulated[i] - ratio * own[i]), 2);
        }
        double unseen = ratio * Math.max(0, StatUtils.mean(usual) - 2 * StatUtils.sum(own));
        double variance = Math.max(least, squares * n / (2 * (n - 1)))
                + ratio * ratio * StatUtils.variance(usual) / n
                + Math.pow(UNSEEN_ERROR * unseen, 2);
        return mean > 0
                ? new Estimate(mean / StatUtils.sum(simulated), Math.sqrt(Math.log1p(variance / (mean * mean))))
                : new Estimate(1, 1);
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
