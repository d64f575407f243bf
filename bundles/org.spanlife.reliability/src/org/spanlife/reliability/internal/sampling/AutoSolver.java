package org.spanlife.reliability.internal.sampling;

import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.run.Execution;
import org.spanlife.reliability.internal.BuiltInSolver;
import org.spanlife.reliability.internal.Effort;
import org.spanlife.reliability.internal.Space;

/** Chooses and cross-checks methods until the target error is met. It decides by counts of calls, never by the clock. */
public final class AutoSolver extends BuiltInSolver {
    @Override
    protected Estimate solve(Space space, Effort effort, Execution execution) {
        return new CrossCheck(space, effort, execution).run();
    }
}
