package org.spanlife.planning.internal.maintenance;

import static org.spanlife.planning.model.PlanningPackage.Literals.MAINTENANCE_STUDY__EARLIEST_START;
import static org.spanlife.planning.model.PlanningPackage.Literals.MAINTENANCE_STUDY__LONGEST_PERIOD;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.spanlife.core.BadInputException;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.meta.Fields;
import org.spanlife.core.model.bridge.Bridge;
import org.spanlife.core.optimization.Optimizer;
import org.spanlife.core.optimization.Pareto;
import org.spanlife.core.optimization.SearchOutcome;
import org.spanlife.core.optimization.SearchProblem;
import org.spanlife.core.reliability.VariableSet;
import org.spanlife.core.result.Result;
import org.spanlife.core.run.Execution;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.run.StudyType;
import org.spanlife.core.run.Task;
import org.spanlife.core.timeline.Valuation.Measure;
import org.spanlife.core.validation.Problems;
import org.spanlife.planning.internal.Appraisal;
import org.spanlife.planning.internal.NamedPlan;
import org.spanlife.planning.model.MaintenanceStudy;
import org.spanlife.planning.timeline.LifeCycle;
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
                        .allMatch(component -> component.getDeterioration().isEmpty())) {
            problems.error(
                    study,
                    null,
                    "has nothing to maintain; add a bridge with a component that has a deterioration model");
        } else if (problems.isSound(bridge)) {
            PlanSpace space = PlanSpace.of(study, bridge.getServiceLife());
            problems.require(
                    space.earliestStart() <= space.latestStart(),
                    study,
                    MAINTENANCE_STUDY__EARLIEST_START,
                    "is after the latest start or the service life; make it at most " + space.latestStart());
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
        Bridge bridge = preparation.model().getBridge();
        Task<LifeCycle> lifeCycle = LifeCycle.prepare(preparation);
        Optimizer optimizer = preparation.optimizer(study.getOptimizer(), "nsga2");
        PlanSpace space = PlanSpace.of(study, bridge.getServiceLife());
        Limits limits = new Limits(
                bridge.getTargetBeta(),
                Fields.optional(study.isSetBudget(), study.getBudget()),
                Fields.optional(study.isSetImpactLimit(), study.getImpactLimit()));
        List<NamedPlan> named =
                preparation.model().getStrategies().stream().map(NamedPlan::of).toList();
        VariableSet variables = preparation.variables();
        int lives = study.getLives();
        return execution -> {
            LifeCycle cycle = lifeCycle.run(execution.fork(0));
            if (!cycle.accounts().has(Measure.COST)
                    || limits.impact().isPresent() && !cycle.accounts().has(Measure.IMPACT)) {
                throw new BadInputException(
                        "the study needs a calculator of cost, and for an impact limit one of impact; add it to the model");
            }
            Appraisal baseline = appraise("No preventive work", Plan.essentialOnly(cycle.parts()), cycle);
            List<Appraisal> strategies = named.stream()
                    .map(each -> Appraisal.of(each.name(), each.checked(cycle.follow(each.plan(cycle.parts()))), cycle))
                    .toList();
            List<double[]> starts = Stream.concat(Stream.of(baseline), strategies.stream())
                    .map(each -> space.nearest(each.life().plan(), cycle.parts()))
                    .toList();
            SearchOutcome outcome = optimizer.search(
                    new SearchProblem(
                            space.decisions(cycle.parts()),
                            3,
                            point -> limits.score(appraise("", space.decode(point, cycle.parts()), cycle)),
                            starts,
                            space::canonical),
                    execution.fork(1));
            List<Appraisal> front = front(outcome, starts, space, limits, cycle);
            return report(cycle, limits, new SimulatedLives(cycle, variables, lives, execution.fork(2)), execution)
                    .build(front, baseline, strategies, space, outcome.evaluations());
        };
    }

    private static MaintenanceReport report(LifeCycle cycle, Limits limits, SimulatedLives lives, Execution execution) {
        execution.report("Simulating lives", 0);
        return new MaintenanceReport(cycle, limits, lives, execution);
    }

    /** The plans found, numbered from the cheapest. The starts are checked too, since thinning a front can drop one that would dominate. */
    private static List<Appraisal> front(
            SearchOutcome outcome, List<double[]> starts, PlanSpace space, Limits limits, LifeCycle cycle) {
        List<Appraisal> found = Stream.concat(
                        outcome.front().stream().map(candidate -> candidate.decisions()), starts.stream())
                .map(point -> appraise("", space.decode(point, cycle.parts()), cycle))
                .toList();
        List<Appraisal> front = new ArrayList<>();
        Pareto.front(found, limits::score).stream()
                .sorted(Comparator.comparingDouble(Appraisal::cost).thenComparingDouble(Appraisal::impact))
                .forEachOrdered(plan -> front.add(plan.named("Plan " + (front.size() + 1))));
        return front;
    }

    private static Appraisal appraise(String name, Plan plan, LifeCycle cycle) {
        return Appraisal.of(name, cycle.follow(plan), cycle);
    }
}
