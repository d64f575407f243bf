package org.spanlife.fatigue.internal.loading;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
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

    /**
     * One cable in one block.
     *
     * @param weight the share of the time for which it stands
     * @param own the {@link Survey} of its traffic
     * @param usual that of other traffic, on average
     */
    record Block(double weight, BlockSums simulated, BlockSums own, BlockSums usual) {}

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
        List<ControlledMean> estimates = BlockSums.slopes()
                .mapToObj(slope -> ControlledMean.of(blocks, probes, slope))
                .toList();
        double[] moments = BlockSums.slopes().map(count::logMoment).toArray();
        IntStream.range(0, moments.length)
                .forEach(k -> moments[k] += Math.log(estimates.get(k).factor()));
        return new SimulatedDamage(
                count.total(),
                moments,
                moments,
                estimates.stream().mapToDouble(ControlledMean::deviation).toArray());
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
