package org.spanlife.fatigue.internal.loading;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.spanlife.core.BadInputException;

/** The cycles counted in a measured or simulated time, and the two ways to make them stand for every year. */
final class Count {
    private static final double YEAR_SECONDS = 365.25 * 86_400;

    private final String name;
    private final List<BlockSums> blocks;
    private final BlockSums total;
    private final double timesPerYear;

    Count(String name, List<BlockSums> blocks, double seconds) {
        this.name = name;
        this.blocks = blocks;
        total = BlockSums.total(blocks);
        timesPerYear = YEAR_SECONDS / seconds;
        if (!(total.at(Spectrum.TYPICAL_SLOPE) > 0)) {
            throw new BadInputException(
                    "'" + name + "' has no stress cycles; check its load, or let it cover more time");
        }
    }

    Spectrum spectrum(DoubleFunction<DoubleUnaryOperator> uncertainLogMoment, double reserve) {
        return new Spectrum(
                timesPerYear * total.cycles(),
                this::logMoment,
                uncertainLogMoment,
                total.greatestRange(),
                reserve,
                total.ranges(timesPerYear));
    }

    BlockSums total() {
        return total;
    }

    double logMoment(double slope) {
        return Math.log(timesPerYear * total.at(slope));
    }

    /** The share of the damage that the worst block does. */
    double worstShare() {
        return blocks.stream()
                        .mapToDouble(block -> block.at(Spectrum.TYPICAL_SLOPE))
                        .max()
                        .orElseThrow()
                / total.at(Spectrum.TYPICAL_SLOPE);
    }

    /**
     * Damage adds up, so a life has the mean damage of the time counted, and only the error of that mean lasts.
     *
     * @param samples equal stretches of that time, whose scatter gives the error
     * @param independent how many independent ones they amount to
     */
    DoubleFunction<DoubleUnaryOperator> meanDamage(List<BlockSums> samples, int independent) {
        return slope -> {
            DoubleUnaryOperator error = SamplingError.ofMean(
                    samples.stream().mapToDouble(sample -> sample.at(slope)).toArray(), independent);
            double counted = logMoment(slope);
            return u -> counted + error.applyAsDouble(u);
        };
    }

    /**
     * The published method: one draw for life from a lognormal fit over blocks of Seq = (Σ n·Sᵐ / N)^(1/m), where N is the
     * mean count of a block. Blocks without cycles only lower the cycles a year.
     */
    DoubleFunction<DoubleUnaryOperator> lognormalFit() {
        List<BlockSums> active =
                blocks.stream().filter(block -> block.cycles() > 0).toList();
        if (active.size() < 3) {
            throw new BadInputException("'" + name + "' has cycles in " + active.size()
                    + " blocks, and a fit needs three; use a longer record or shorter blocks");
        }
        return slope -> {
            double[] logs = active.stream()
                    .mapToDouble(block -> Math.log(block.at(slope) * active.size() * timesPerYear))
                    .toArray();
            double mean = StatUtils.mean(logs);
            double deviation = Math.sqrt(StatUtils.variance(logs));
            return u -> mean + u * deviation;
        };
    }
}
