package com.example.methods;

import java.util.ArrayList;
import java.util.List;
import org.spanlife.core.model.study.OptimizerSettings;
import org.spanlife.core.optimization.Candidate;
import org.spanlife.core.optimization.Optimizer;
import org.spanlife.core.optimization.OptimizerType;
import org.spanlife.core.optimization.Pareto;
import org.spanlife.core.optimization.SearchOutcome;
import org.spanlife.core.optimization.SearchProblem;
import org.spanlife.numerics.random.RandomStream;

/** Tries points at random and keeps those that no other dominates: the baseline that any optimizer should beat. */
public final class RandomSearch implements OptimizerType<OptimizerSettings> {
    @Override
    public Class<OptimizerSettings> settingsType() {
        return OptimizerSettings.class;
    }

    @Override
    public Optimizer configure(OptimizerSettings settings) {
        int evaluations = settings.getEvaluations();
        int batch = settings.getPopulationSize();
        return (problem, execution) -> {
            List<Candidate> front = List.of();
            for (int done = 0; done < evaluations; done += batch) {
                int first = done;
                execution.report("Trying plans", (double) done / evaluations);
                List<Candidate> tried = new ArrayList<>(front);
                // Each point has its own stream, so the outcome does not depend on the threads.
                tried.addAll(execution.map(
                        Math.min(batch, evaluations - done), i -> draw(problem, execution.stream(first + i))));
                front = Pareto.front(tried, Candidate::score);
            }
            return new SearchOutcome(front, evaluations);
        };
    }

    private static Candidate draw(SearchProblem problem, RandomStream stream) {
        return problem.evaluate(problem.decisions().stream()
                .mapToDouble(decision -> decision.at(stream.nextDouble()))
                .toArray());
    }
}
