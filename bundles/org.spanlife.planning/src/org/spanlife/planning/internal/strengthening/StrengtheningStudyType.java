package org.spanlife.planning.internal.strengthening;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.spanlife.core.contribution.ExtensionPoint;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.model.intervention.Intervention;
import org.spanlife.core.model.intervention.InterventionKind;
import org.spanlife.core.model.study.OptimizerSettings;
import org.spanlife.core.model.study.StudyFactory;
import org.spanlife.core.optimization.Optimizer;
import org.spanlife.core.result.Result;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.run.StudyType;
import org.spanlife.core.run.Task;
import org.spanlife.core.validation.Problems;
import org.spanlife.planning.model.PlanningPackage;
import org.spanlife.planning.model.StrengtheningStudy;
import org.spanlife.planning.timeline.LifeCycle;
import org.spanlife.planning.timeline.NamedPlan;
import org.spanlife.planning.timeline.Part;
import org.spanlife.planning.timeline.Track;

/** Finds the best order, times and sizes of four actions on one component. */
public final class StrengtheningStudyType implements StudyType<StrengtheningStudy> {
    private static final List<EReference> ACTIONS = List.of(
            PlanningPackage.Literals.STRENGTHENING_STUDY__DELAY,
            PlanningPackage.Literals.STRENGTHENING_STUDY__SLOW,
            PlanningPackage.Literals.STRENGTHENING_STUDY__STRENGTHEN,
            PlanningPackage.Literals.STRENGTHENING_STUDY__REPLACE);

    /** The searches for a query get these shares of the evaluations that a front gets. */
    private static final double BRIEF_SHARE = 0.025;

    private static final double THOROUGH_SHARE = 0.15;

    /** A sequence with fewer decisions than this gets a share of the evaluations in proportion. */
    private static final int FULL_EFFORT = 6;
    /** It still gets so many generations, if the settings allow them. */
    private static final int LEAST_GENERATIONS = 30;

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

    /** The optimizers for sequences of one decision, of two, and so on. */
    private static List<Optimizer> byDecisions(OptimizerSettings given, Preparation preparation) {
        OptimizerSettings full = given != null
                ? given
                : (OptimizerSettings) preparation.contributions().newSettings(ExtensionPoint.OPTIMIZERS, "nsga2");
        List<Optimizer> optimizers = new ArrayList<>(List.of(preparation.optimizer(full, "")));
        for (int decisions = FULL_EFFORT - 1; decisions > 0; decisions--) {
            OptimizerSettings less = EcoreUtil.copy(full);
            less.setEvaluations(Math.min(
                    full.getEvaluations(),
                    Math.max(
                            full.getEvaluations() / FULL_EFFORT * decisions,
                            LEAST_GENERATIONS * full.getPopulationSize())));
            optimizers.addFirst(preparation.optimizer(less, ""));
        }
        return optimizers;
    }

    @Override
    public Task<Result.Builder> prepare(StrengtheningStudy study, Preparation preparation) {
        Task<LifeCycle> lifeCycle = LifeCycle.prepare(preparation, study.getComponent()::equals);
        List<Optimizer> optimizers = byDecisions(study.getOptimizer(), preparation);
        List<String> ids = ACTIONS.stream()
                .map(field -> ((Intervention) study.eGet(field)).getId())
                .toList();
        int effort = Objects.requireNonNullElseGet(
                        study.getOptimizer(), StudyFactory.eINSTANCE::createOptimizerSettings)
                .getEvaluations();
        Optimizer brief = QuerySearch.optimizer(BRIEF_SHARE * effort, preparation);
        Optimizer thorough = QuerySearch.optimizer(THOROUGH_SHARE * effort, preparation);
        List<NamedPlan> named = NamedPlan.all(preparation);
        double highest = study.getHighestBeta();
        List<Query> asked = Stream.<Query>concat(
                        study.getBetaQueries().stream().map(Query.Cheapest::new),
                        study.getBudgetQueries().stream().map(Query.Safest::new))
                .distinct()
                .toList();
        if (preparation.model().getBridge().getComponents().stream()
                        .filter(LifeCycle::takesPart)
                        .count()
                > 1) {
            preparation.warn("The study covers '" + study.getComponent().getName()
                    + "' alone, so its chance of failure and its costs leave out the bridge's other components.");
        }
        return execution -> {
            LifeCycle cycle = lifeCycle.run(execution.fork(0));
            Part part = cycle.parts().getFirst();
            SequenceSearch search = new SequenceSearch(
                    cycle,
                    ids.stream()
                            .map(id -> part.preventive().stream()
                                    .filter(action -> action.id().equals(id))
                                    .findFirst()
                                    .orElseThrow())
                            .toList(),
                    highest);
            SequenceSearch.Rated idle = search.rate("No work", List.of());
            List<SequenceSearch.Rated> strategies = new ArrayList<>();
            for (NamedPlan each : named) {
                strategies.add(search.rate(
                        each.name(), each.plan(cycle.parts()).parts().getFirst().routines()));
                each.checked(strategies.getLast().appraisal().life());
            }
            Track untouched = idle.appraisal().life().tracks().getFirst();
            List<Sequence> sequences = Sequence.all(
                    untouched.indexAt(cycle.horizon() - cycle.dates().remaining() / 2.0), cycle.target());
            List<List<double[]>> fronts = execution.map(sequences.size(), i -> {
                String digits = sequences.get(i).digits();
                execution.report("Searching the sequence " + digits, (double) i / sequences.size());
                return sequences.get(i).pruned().isPresent()
                        ? List.of()
                        : search.front(
                                digits,
                                optimizers.get(Math.min(search.decisions(digits), FULL_EFFORT) - 1),
                                execution.fork(1 + i).inner());
            });
            QuerySearch answers = new QuerySearch(
                    search,
                    brief,
                    thorough,
                    Stream.concat(Stream.of(idle), strategies.stream()).toList());
            List<String> digits = sequences.stream().map(Sequence::digits).toList();
            IntStream.range(0, digits.size()).forEach(i -> answers.add(digits.get(i), fronts.get(i)));
            List<Query> queries = asked.isEmpty() ? List.of(new Query.Cheapest(cycle.target())) : asked;
            for (Query query : queries) {
                execution.report("Answering the queries", (double) queries.indexOf(query) / queries.size());
                answers.answer(query, digits, execution.fork(1 + digits.size()));
            }
            return new StrengtheningReport(
                            search,
                            sequences,
                            digits.stream().map(answers::frontOf).toList(),
                            idle,
                            strategies)
                    .build(queries);
        };
    }
}
