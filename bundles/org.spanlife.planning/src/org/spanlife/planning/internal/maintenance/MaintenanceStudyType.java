package org.spanlife.planning.internal.maintenance;

import static org.spanlife.planning.model.PlanningPackage.Literals.MAINTENANCE_STUDY__EARLIEST_START;
import static org.spanlife.planning.model.PlanningPackage.Literals.MAINTENANCE_STUDY__LONGEST_PERIOD;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.spanlife.core.BadInputException;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.meta.Fields;
import org.spanlife.core.model.bridge.Bridge;
import org.spanlife.core.model.component.ConditionDecline;
import org.spanlife.core.model.study.StudyFactory;
import org.spanlife.core.optimization.Optimizer;
import org.spanlife.core.result.Result;
import org.spanlife.core.run.CacheKey;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.run.StudyType;
import org.spanlife.core.run.Task;
import org.spanlife.core.timeline.Dates;
import org.spanlife.core.timeline.Valuation.Measure;
import org.spanlife.core.validation.Problems;
import org.spanlife.planning.internal.Appraisal;
import org.spanlife.planning.internal.SimulatedLives;
import org.spanlife.planning.model.MaintenanceStudy;
import org.spanlife.planning.timeline.LifeCycle;
import org.spanlife.planning.timeline.NamedPlan;
import org.spanlife.planning.timeline.Plan;

/** Finds the plans that best trade life-averaged reliability against cost and impact. */
public final class MaintenanceStudyType implements StudyType<MaintenanceStudy> {
    @Override
    public Class<MaintenanceStudy> settingsType() {
        return MaintenanceStudy.class;
    }

    @Override
    public void validate(MaintenanceStudy study, Problems problems) {
        Bridge bridge = Elements.modelOf(study).getBridge();
        if (bridge == null
                || bridge.getComponents().stream()
                        .allMatch(component ->
                                component.getDeterioration().stream().allMatch(ConditionDecline.class::isInstance)
                                        && component.getLimitStates().isEmpty())) {
            problems.error(
                    study,
                    null,
                    "has nothing to maintain; add a bridge with a component that has a deterioration model which gives a β");
        } else if (problems.isSound(bridge)) {
            Dates dates = Dates.of(bridge);
            PlanSpace space = PlanSpace.of(study, dates);
            problems.require(
                    space.earliestStart() >= dates.today(),
                    study,
                    MAINTENANCE_STUDY__EARLIEST_START,
                    "is in the past; make it at least " + dates.text(dates.today()));
            problems.require(
                    space.earliestStart() <= space.latestStart(),
                    study,
                    MAINTENANCE_STUDY__EARLIEST_START,
                    "is after the latest start or the service life; make it at most "
                            + (space.latestStart() - dates.today()));
        }
        problems.require(
                study.getShortestPeriod() <= study.getLongestPeriod(),
                study,
                MAINTENANCE_STUDY__LONGEST_PERIOD,
                "is below the shortest period; make it at least " + study.getShortestPeriod());
        problems.require(
                !Elements.modelOf(study).getCalculators().isEmpty(),
                study,
                null,
                "has no way to reckon cost; add a life-cycle cost calculator to the model");
    }

    @Override
    public Task<Result.Builder> prepare(MaintenanceStudy study, Preparation preparation) {
        Task<LifeCycle> lifeCycle = LifeCycle.prepare(preparation);
        Optimizer optimizer = preparation.optimizer(study.getOptimizer(), "nsga2");
        int size = Objects.requireNonNullElseGet(study.getOptimizer(), StudyFactory.eINSTANCE::createOptimizerSettings)
                .getPopulationSize();
        PlanSpace space = PlanSpace.of(study, preparation.dates());
        OptionalDouble budget = Fields.optional(study.isSetBudget(), study.getBudget());
        OptionalDouble impact = Fields.optional(study.isSetImpactLimit(), study.getImpactLimit());
        OptionalDouble probability = Fields.optional(study.isSetRequiredProbability(), study.getRequiredProbability());
        List<NamedPlan> named = NamedPlan.all(preparation);
        int count = study.getLives();
        CacheKey key = preparation.keyOfModel(study);
        return execution -> {
            LifeCycle cycle = lifeCycle.run(execution.fork(0));
            if (!cycle.accounts().has(Measure.COST)
                    || impact.isPresent() && !cycle.accounts().has(Measure.IMPACT)) {
                throw new BadInputException(
                        "the study needs a calculator of cost, and for an impact limit one of impact; add it to the model");
            }
            SimulatedLives lives = new SimulatedLives(cycle, count, false, execution.fork(2));
            Planner planner = new Planner(cycle, lives, probability, execution);
            Limits limits = new Limits(cycle, budget, impact, planner.required());
            Appraisal baseline = planner.settle("No preventive work", Plan.essentialOnly(cycle.parts()), execution);
            List<Appraisal> strategies = new ArrayList<>();
            for (NamedPlan each : named) {
                strategies.add(planner.settle(each.name(), each.plan(cycle.parts()), execution));
                each.checked(strategies.getLast().life());
            }
            FrontSearch search = new FrontSearch(cycle, space, limits, planner, key);
            List<Appraisal> front = search.run(
                    optimizer,
                    size,
                    Stream.concat(Stream.of(baseline), strategies.stream()).toList(),
                    execution.fork(1));
            execution.report("Simulating lives", 0);
            return new MaintenanceReport(cycle, limits, lives, execution)
                    .build(front, baseline, strategies, space, search.evaluations());
        };
    }
}
