package org.spanlife.reliability.internal.sampling;

import java.util.List;
import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.run.Execution;
import org.spanlife.numerics.distribution.StandardNormal;
import org.spanlife.numerics.random.RandomStream;
import org.spanlife.reliability.internal.Effort;
import org.spanlife.reliability.internal.Space;

/**
 * Draws independent samples in growing rounds until there are enough. A round is cut into chunks whose random streams
 * depend on their number alone, and whose sums are added in order, so the threads leave no trace.
 */
public final class Sampling {
    private static final int FIRST_ROUND = 2000;
    private static final int CHUNK = 1 << 17;
    private static final long LONGEST_ROUND = 1L << 26;
    /** With fewer failures, or survivals, the standard error is itself too uncertain to stop on. */
    private static final int ENOUGH = 30;
    /** So many failures and no survival are taken as an answer. */
    private static final int CERTAINTY = 1_000_000;
    /** When one sample carries more of the estimate than this, the weights have a heavy tail that the variance does not yet show. */
    private static final double DOMINANT = 0.02;

    private final Space space;
    private final Sampler sampler;
    private final Estimate.Builder estimate;
    private final Execution execution;
    private final Tally total = new Tally();
    private long chunks;

    /** A way of sampling, safe for several threads. */
    @FunctionalInterface
    public interface Sampler {
        /** Adds {@code count} samples, at most the block's capacity, to a tally. */
        void draw(Space.Block block, RandomStream random, int count, Tally tally);
    }

    public Sampling(Space space, Sampler sampler, Estimate.Builder estimate, Execution execution) {
        this.space = space;
        this.sampler = sampler;
        this.estimate = estimate;
        this.execution = execution;
    }

    /** Samples on from where the last call stopped. */
    public Estimate run(String method, Effort effort, long defaultCalls) {
        boolean fixed = effort.samples().isPresent();
        long most = fixed
                ? effort.samples().getAsLong()
                : total.samples
                        + Math.max(total.samples == 0 ? 1 : 0, effort.maxCalls().orElse(defaultCalls) - space.calls());
        while (total.samples < most && (fixed || !isPrecise(effort.targetCov()))) {
            double needed = fixed || total.failures < ENOUGH
                    ? most
                    : total.samples * Math.pow(total.cov() / effort.targetCov(), 2);
            execution.report("Sampling", Math.min(1, total.samples / Math.min(most, needed)));
            long round = (long) Math.clamp(1.05 * needed - total.samples, 0.2 * total.samples, total.samples);
            draw(Math.min(Math.clamp(round, FIRST_ROUND, LONGEST_ROUND), most - total.samples));
            estimate.step(space.calls(), StandardNormal.reliabilityIndex(total.probability()));
        }
        return conclude(method, effort);
    }

    /** Some of the points that failed, if the sampler keeps them. */
    public List<double[]> someFailures() {
        return total.someFailures;
    }

    private boolean isPrecise(double target) {
        boolean nearlyAllFail = total.probability() > 0.5 && total.samples - total.failures < ENOUGH;
        return total.failures >= ENOUGH
                && total.cov() <= target
                && !isDominated()
                && (!nearlyAllFail || total.samples >= CERTAINTY);
    }

    private boolean isDominated() {
        return total.heaviest > Math.max(DOMINANT, 2.0 / total.failures) * total.sum;
    }

    private void draw(long count) {
        long size = Math.clamp(count / 8, 256, CHUNK);
        long first = chunks;
        List<Tally> tallies = execution.mapWith((int) Math.ceilDiv(count, size), () -> {
            Space.Block block = space.newBlock();

            return index -> {
                RandomStream random = execution.stream(first + index);
                Tally tally = new Tally();
                for (long left = Math.min(size, count - index * size); left > 0; left -= block.capacity) {
                    sampler.draw(block, random, (int) Math.min(left, block.capacity), tally);
                }
                return tally;
            };
        });
        chunks += tallies.size();
        tallies.forEach(total::add);
    }

    private Estimate conclude(String method, Effort effort) {
        Verdict verdict = new Verdict(
                estimate.copy()
                        .say(method + " saw " + Numbers.format(total.failures) + " failures in "
                                + Numbers.format(total.samples) + " samples."),
                effort);
        if (total.failures > 0 && isDominated()) {
            verdict.estimate()
                    .warn("One sample carries " + Numbers.percent(total.heaviest / total.sum)
                            + " of the estimate, so the real error may be larger than stated.");
        }
        return verdict.onSamples(total, total.cov(), !isDominated(), space.calls());
    }
}
