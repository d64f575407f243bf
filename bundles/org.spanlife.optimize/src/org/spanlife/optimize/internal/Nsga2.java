package org.spanlife.optimize.internal;

import org.spanlife.core.model.study.OptimizerSettings;
import org.spanlife.core.model.study.StudyPackage;
import org.spanlife.core.optimization.Optimizer;
import org.spanlife.core.optimization.OptimizerType;
import org.spanlife.core.validation.Problems;

/** Constrained NSGA-II. */
public final class Nsga2 implements OptimizerType<OptimizerSettings> {
    @Override
    public Class<OptimizerSettings> settingsType() {
        return OptimizerSettings.class;
    }

    @Override
    public void validate(OptimizerSettings settings, Problems problems) {
        problems.require(
                settings.getEvaluations() >= 2 * settings.getPopulationSize(),
                settings,
                StudyPackage.Literals.OPTIMIZER_SETTINGS__EVALUATIONS,
                "allows no second generation; make it at least twice the population size");
    }

    @Override
    public Optimizer configure(OptimizerSettings settings) {
        int size = settings.getPopulationSize();
        int budget = settings.getEvaluations();
        return (problem, execution) -> new Nsga2Search(problem, size, execution).run(budget);
    }
}
