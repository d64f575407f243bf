package org.spanlife.reliability.internal.sampling;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.run.Execution;
import org.spanlife.numerics.distribution.StandardNormal;
import org.spanlife.numerics.random.LatinHypercube;
import org.spanlife.numerics.random.RandomStream;
import org.spanlife.reliability.internal.BuiltInSolver;
import org.spanlife.reliability.internal.Effort;
import org.spanlife.reliability.internal.Space;

/** Latin hypercube sampling. The binomial formula overstates its error, so that is measured over independent designs. */
public final class LatinHypercubeSolver extends BuiltInSolver {
    private static final int DESIGNS_PER_ROUND = 40;
    private static final int FIRST_SIZE = 100;
    private static final int MOST_VALUES_PER_DESIGN = 1 << 18;
    private static final long MOST_VALUES = 400_000_000;

    @Override
    protected Estimate solve(Space space, Effort effort, Execution execution) {
        boolean fixed = effort.samples().isPresent();
        long most = effort.samples().orElse(effort.maxCalls().orElse(MOST_VALUES / space.dimension()));
        long longest = (long) DESIGNS_PER_ROUND * Math.max(FIRST_SIZE, MOST_VALUES_PER_DESIGN / space.dimension());
        Estimate.Builder estimate = new Estimate.Builder();
        Tally total = new Tally();
        double countVariance = 0;
        double cov = Double.NaN;
        for (int round = 0;
                total.samples < most && (fixed || !(cov <= effort.targetCov() && total.failures >= 30));
                round++) {
            execution.report("Sampling", (double) total.samples / most);
            long size = Math.min(
                    most - total.samples,
                    fixed ? longest : Math.clamp(total.samples / 2, DESIGNS_PER_ROUND * FIRST_SIZE, longest));
            int designs = (int) Math.min(DESIGNS_PER_ROUND, size);
            Execution streams = execution.fork(round);
            List<Tally> tallies =
                    execution.map(designs, i -> design(space, (int) ((size + i) / designs), streams.stream(i)));
            tallies.forEach(total::add);
            countVariance += designs
                    * StatUtils.variance(tallies.stream()
                            .mapToDouble(tally -> tally.failures)
                            .toArray());
            // Designs can agree by the luck of whole numbers, which does not make the count exact.
            cov = total.failures == total.samples ? 0 : Math.sqrt(Math.max(countVariance, 1)) / total.failures;
            estimate.step(space.calls(), StandardNormal.reliabilityIndex(total.probability()));
        }
        estimate.say("Latin hypercube sampling saw " + Numbers.format(total.failures) + " failures in "
                + Numbers.format(total.samples) + " samples.");
        return Verdict.bounded(new Verdict(estimate, effort).onSamples(total, cov, true, space.calls()), total.samples);
    }

    private static Tally design(Space space, int size, RandomStream random) {
        double[][] design = new double[space.dimension()][size];
        for (double[] column : design) {
            LatinHypercube.gaussians(random, column, size);
        }
        Space.Block block = space.newBlock();
        Tally tally = new Tally();
        for (int from = 0; from < size; from += block.capacity) {
            int count = Math.min(block.capacity, size - from);
            for (int j = 0; j < design.length; j++) {
                System.arraycopy(design[j], from, block.u[j], 0, count);
            }
            tally.count(block.evaluate(count), count, 1);
        }
        return tally;
    }
}
