package org.spanlife.reliability.internal;

import java.util.Optional;
import org.spanlife.core.model.variable.SolverSettings;
import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.reliability.Solver;
import org.spanlife.core.reliability.SolverType;
import org.spanlife.core.run.Execution;
import org.spanlife.numerics.function.Range;

/** What the built-in solvers share: they work in standard space, and answer at once where nothing is uncertain. */
public abstract class BuiltInSolver implements SolverType<SolverSettings> {
    @Override
    public final Class<SolverSettings> settingsType() {
        return SolverSettings.class;
    }

    @Override
    public final Solver configure(SolverSettings settings) {
        Effort effort = Effort.of(settings);
        return (problem, execution) -> {
            Space space = new Space(problem);
            return foregone(space, effort).orElseGet(() -> solve(space, effort, execution));
        };
    }

    protected abstract Estimate solve(Space space, Effort effort, Execution execution);

    /** The answer if failure is impossible or certain. A fixed number of samples is taken regardless. */
    public static Optional<Estimate> foregone(Space space, Effort effort) {
        Range range = space.dimension() == 0
                ? Range.spanning(space.value(new double[0]))
                : effort.samples().isPresent() ? Range.UNKNOWN : space.range();
        if (range.isKnown() && (range.lower() > 0 || range.upper() <= 0)) {
            boolean safe = range.lower() > 0;
            return Optional.of(new Estimate.Builder()
                    .say("Failure is "
                            + (safe
                                    ? "impossible: the limit state is above zero"
                                    : "certain: the limit state is at most zero")
                            + " wherever the variables can be.")
                    .probability(safe ? 0 : 1, 0, space.calls(), true));
        }
        return space.dimension() > 0
                ? Optional.empty()
                : Optional.of(new Estimate.Builder()
                        .failure("The limit state has no random variable, and its value is undefined.", space.calls()));
    }
}
