package org.spanlife.fatigue.internal.loading;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.spanlife.core.BadInputException;
import org.spanlife.fatigue.Rainflow;
import org.spanlife.numerics.function.Polyline;

/** Σ n·Sᵐ over the cycles of one block of time, for a grid of slopes m. */
final class BlockSums implements Rainflow.Cycles {
    static final double[] SLOPES =
            IntStream.rangeClosed(4, 24).mapToDouble(halves -> halves / 2.0).toArray();

    final double[] sums = new double[SLOPES.length];
    double cycles;

    @Override
    public void add(double range, double count) {
        double root = Math.sqrt(range);
        double term = count * range * range;
        for (int k = 0; k < sums.length; k++, term *= root) {
            sums[k] += term;
        }
        cycles += count;
    }

    /**
     * A lognormal fit over blocks of Seq = (Σ n·Sᵐ / N)^(1/m), where N is the mean count so that each block keeps its
     * damage. Blocks without cycles only lower the cycles a year.
     */
    static Spectrum spectrum(List<BlockSums> blocks, double blockSeconds) {
        List<BlockSums> active =
                blocks.stream().filter(block -> block.cycles > 0).toList();
        if (active.size() < 3) {
            throw new BadInputException("the loading has cycles in " + active.size()
                    + " blocks, and a fit needs three; use a longer record or shorter blocks");
        }
        double cycles = active.stream().mapToDouble(block -> block.cycles).sum();
        double[] means = new double[SLOPES.length];
        double[] deviations = new double[SLOPES.length];
        for (int k = 0; k < SLOPES.length; k++) {
            int slope = k;
            double[] logs = active.stream()
                    .mapToDouble(block -> Math.log(block.sums[slope] * active.size() / cycles) / SLOPES[slope])
                    .toArray();
            means[k] = StatUtils.mean(logs);
            deviations[k] = Math.sqrt(StatUtils.variance(logs));
        }
        Polyline mean = new Polyline(SLOPES, means);
        Polyline deviation = new Polyline(SLOPES, deviations);
        return new Spectrum(
                cycles / (blocks.size() * blockSeconds) * 365.25 * 86_400,
                (slope, u) -> mean.at(slope) + u * deviation.at(slope));
    }
}
