package org.spanlife.reliability.internal.sampling;

import java.util.List;
import java.util.stream.Stream;
import org.spanlife.core.reliability.DesignPoint;
import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.run.Execution;
import org.spanlife.numerics.function.Vectors;
import org.spanlife.reliability.internal.BuiltInSolver;
import org.spanlife.reliability.internal.Effort;
import org.spanlife.reliability.internal.Space;
import org.spanlife.reliability.internal.design.DesignPoints;

/** Subset simulation. Its levels follow the margin's slope, so it is checked against the design points for regions that the slope hides. */
public final class SubsetSolver extends BuiltInSolver {
    static final long SAMPLES_PER_LEVEL = 4000;
    static final long MOST_CALLS = 50_000_000;

    @Override
    protected Estimate solve(Space space, Effort effort, Execution execution) {
        long limit = effort.maxCalls().orElse(MOST_CALLS);
        SubsetSimulation simulation = new SubsetSimulation(
                space, effort.samples().orElse(Math.min(SAMPLES_PER_LEVEL, limit / 250)), limit, execution);
        List<DesignPoint> points =
                new DesignPoints(space, Math.min(limit, space.calls() + limit / 1000), 64, execution).points();
        Estimate outcome = simulation.run(effort, MOST_CALLS);
        boolean overlooked = !points.isEmpty()
                && points.getFirst().beta() > 0
                && isOverlooked(points.getFirst(), simulation.failures());
        return !overlooked
                ? outcome
                : outcome.withWarnings(Stream.concat(
                                outcome.warnings().stream(),
                                Stream.of(
                                        "The levels lead away from the nearest design point, so the estimate may be too low and its error understated. Use the solver auto."))
                        .toList());
    }

    private static boolean isOverlooked(DesignPoint point, List<double[]> failures) {
        return 20
                        * failures.stream()
                                .filter(u -> Vectors.dot(u, point.direction()) > 0.8 * point.beta())
                                .count()
                < failures.size();
    }
}
