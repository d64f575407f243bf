package org.spanlife.reliability.internal.design;

import org.spanlife.core.reliability.Solver;
import org.spanlife.core.reliability.SolverType;
import org.spanlife.reliability.internal.BuiltInSolver;
import org.spanlife.reliability.internal.Effort;
import org.spanlife.reliability.internal.Space;
import org.spanlife.reliability.model.GeneticSettings;

/** The reliability index as the least distance to the limit state, searched by a genetic algorithm. */
public final class GeneticSolver implements SolverType<GeneticSettings> {
    @Override
    public Class<GeneticSettings> settingsType() {
        return GeneticSettings.class;
    }

    @Override
    public Solver configure(GeneticSettings settings) {
        Effort effort = Effort.of(settings);
        GeneticSearch.Options options = new GeneticSearch.Options(
                settings.isAdaptive(),
                settings.getPopulationSize(),
                settings.getGenerations(),
                effort.maxCalls().orElse(Long.MAX_VALUE));
        return (problem, execution) -> {
            Space space = new Space(problem);
            return BuiltInSolver.foregone(space, effort)
                    .orElseGet(() -> new GeneticSearch(space, options, execution).run());
        };
    }
}
