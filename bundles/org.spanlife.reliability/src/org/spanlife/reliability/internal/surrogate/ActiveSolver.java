package org.spanlife.reliability.internal.surrogate;

import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.run.Execution;
import org.spanlife.reliability.internal.BuiltInSolver;
import org.spanlife.reliability.internal.Effort;
import org.spanlife.reliability.internal.Space;

/** Active learning of a surrogate, for limit states that are costly to evaluate. */
public final class ActiveSolver extends BuiltInSolver {
    private static final long DEFAULT_CALLS = 200;
    private static final long MOST_CALLS = 1000;
    private static final int MOST_DIMENSIONS = 30;

    @Override
    protected Estimate solve(Space space, Effort effort, Execution execution) {
        if (space.dimension() > MOST_DIMENSIONS) {
            return new Estimate.Builder()
                    .failure(
                            "A Kriging surrogate cannot learn more than " + MOST_DIMENSIONS
                                    + " random variables. Use the solver auto or subset.",
                            0);
        }
        return new ActiveLearning(
                        space, effort, Math.min(MOST_CALLS, effort.maxCalls().orElse(DEFAULT_CALLS)), execution)
                .run();
    }
}
