package org.spanlife.reliability.internal.sampling;

import java.util.List;
import org.spanlife.core.reliability.DesignPoint;
import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.run.Execution;
import org.spanlife.reliability.internal.BuiltInSolver;
import org.spanlife.reliability.internal.Effort;
import org.spanlife.reliability.internal.Space;
import org.spanlife.reliability.internal.design.DesignPoints;
import org.spanlife.reliability.internal.design.FormSolver;

/** Importance sampling from a mixture over all design points found. */
public final class ImportanceSolver extends BuiltInSolver {
    static final String NAME = "Importance sampling";
    private static final int PROBES = 256;
    private static final long MOST_CALLS = 10_000_000;

    @Override
    protected Estimate solve(Space space, Effort effort, Execution execution) {
        DesignPoints search = new DesignPoints(
                space, Math.min(FormSolver.SEARCH_CALLS, effort.maxCalls().orElse(MOST_CALLS)), PROBES, execution);
        List<DesignPoint> points = search.points();
        Estimate.Builder estimate = search.describe();
        if (points.isEmpty()) {
            return estimate.failure(search.whyNone(), space.calls());
        }
        if (points.getFirst().beta() <= 0) {
            estimate.say(
                    "The median point fails, so the design points are no guide to failure, and the samples are not shifted.");
            return new Sampling(space, MonteCarloSolver::sample, estimate, execution)
                    .run(MonteCarloSolver.NAME, effort, MOST_CALLS);
        }
        Mixture mixture = Mixture.around(points);
        return new Sampling(space, mixture, estimate, execution).run(NAME, effort, MOST_CALLS);
    }
}
