package org.spanlife.reliability.internal.sampling;

import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.run.Execution;
import org.spanlife.numerics.random.RandomStream;
import org.spanlife.reliability.internal.BuiltInSolver;
import org.spanlife.reliability.internal.Effort;
import org.spanlife.reliability.internal.Space;

/** Crude Monte Carlo simulation. */
public final class MonteCarloSolver extends BuiltInSolver {
    static final String NAME = "Monte Carlo";
    /** The default limit, in values drawn. */
    static final long MOST_VALUES = 4_000_000_000L;

    @Override
    protected Estimate solve(Space space, Effort effort, Execution execution) {
        Estimate outcome = start(space, execution).run(NAME, effort, MOST_VALUES / (space.dimension() + 2));
        return Verdict.bounded(outcome, space.calls());
    }

    static Sampling start(Space space, Execution execution) {
        return new Sampling(space, MonteCarloSolver::sample, new Estimate.Builder(), execution);
    }

    static void sample(Space.Block block, RandomStream random, int count, Tally tally) {
        tally.count(block.sample(random, count), count, 1);
    }
}
