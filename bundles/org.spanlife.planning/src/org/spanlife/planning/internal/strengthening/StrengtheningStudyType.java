package org.spanlife.planning.internal.strengthening;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.model.intervention.Intervention;
import org.spanlife.core.model.intervention.InterventionKind;
import org.spanlife.core.optimization.Optimizer;
import org.spanlife.core.result.Result;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.run.StudyType;
import org.spanlife.core.run.Task;
import org.spanlife.core.validation.Problems;
import org.spanlife.planning.internal.NamedPlan;
import org.spanlife.planning.model.PlanningPackage;
import org.spanlife.planning.model.StrengtheningStudy;
import org.spanlife.planning.timeline.Action;
import org.spanlife.planning.timeline.LifeCycle;
import org.spanlife.planning.timeline.Part;
import org.spanlife.planning.timeline.Plan;

/** Finds the best order, times and sizes of four actions on one component. */
public final class StrengtheningStudyType implements StudyType<StrengtheningStudy> {
    private static final List<EReference> ACTIONS = List.of(
            PlanningPackage.Literals.STRENGTHENING_STUDY__DELAY,
            PlanningPackage.Literals.STRENGTHENING_STUDY__SLOW,
            PlanningPackage.Literals.STRENGTHENING_STUDY__STRENGTHEN,
            PlanningPackage.Literals.STRENGTHENING_STUDY__REPLACE);

    @Override
    public Class<StrengtheningStudy> settingsType() {
        return StrengtheningStudy.class;
    }

    @Override
    public void validate(StrengtheningStudy study, Problems problems) {
        problems.require(
                !study.getComponent().getDeterioration().isEmpty(),
                study,
                PlanningPackage.Literals.STRENGTHENING_STUDY__COMPONENT,
                "has no deterioration model; give it one");
        problems.require(
                !Elements.modelOf(study).getCalculators().isEmpty(),
                study,
                null,
                "has no way to reckon cost; add a life-cycle cost calculator to the model");
        for (EReference field : ACTIONS) {
            Intervention action = (Intervention) study.eGet(field);
            problems.require(
                    action.getKind() == InterventionKind.PREVENTIVE
                            && study.getComponent().getInterventions().contains(action),
                    study,
                    field,
                    "'" + action.getName()
                            + "' is no planned option of the component; make its kind preventive, and add it to the component's interventions");
        }
    }

    @Override
    public Task<Result.Builder> prepare(StrengtheningStudy study, Preparation preparation) {
        Task<LifeCycle> lifeCycle = LifeCycle.prepare(preparation, study.getComponent()::equals);
        Optimizer optimizer = preparation.optimizer(study.getOptimizer(), "nsga2");
        List<String> ids = ACTIONS.stream()
                .map(field -> ((Intervention) study.eGet(field)).getId())
                .toList();
        List<NamedPlan> named =
                preparation.model().getStrategies().stream().map(NamedPlan::of).toList();
        double highest = study.getHighestBeta();
        List<Double> betas = List.copyOf(study.getBetaQueries());
        List<Double> budgets = List.copyOf(study.getBudgetQueries());
        return execution -> {
            LifeCycle cycle = lifeCycle.run(execution.fork(0));
            Part part = cycle.parts().getFirst();
            SequenceSearch search = new SequenceSearch(cycle, part.modes(), highest);
            List<Action> actions = ids.stream()
                    .map(id -> part.preventive().stream()
                            .filter(action -> action.id().equals(id))
                            .findFirst()
                            .orElseThrow())
                    .toList();
            List<Sequence> sequences =
                    Sequence.all(cycle.expected().getFirst().at(cycle.horizon() / 2.0), cycle.target());
            List<SequenceSearch.Rated> strategies = new ArrayList<>();
            for (NamedPlan each : named) {
                strategies.add(search.rate(
                        each.name(),
                        "",
                        new Plan(List.of(new Plan.ForPart(
                                each.plan(cycle.parts()).parts().getFirst().routines(), Optional.empty())))));
                each.checked(strategies.getLast().appraisal().life());
            }
            List<List<SequenceSearch.Rated>> fronts = execution.map(sequences.size(), i -> {
                String digits = sequences.get(i).digits();
                execution.report("Searching the sequence " + digits, (double) i / sequences.size());
                return sequences.get(i).pruned().isPresent()
                        ? List.of()
                        : search.search(
                                digits,
                                digits.chars()
                                        .mapToObj(digit -> actions.get(digit - '1'))
                                        .toList(),
                                optimizer,
                                execution.fork(1 + i).inner());
            });
            return new StrengtheningReport(search, sequences, fronts).build(betas, budgets, strategies);
        };
    }
}
