package org.spanlife.planning.internal.maintenance;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanlife.core.result.Alternative;
import org.spanlife.core.result.Block;
import org.spanlife.core.result.Block.Paragraph;
import org.spanlife.core.result.Block.Remarked;
import org.spanlife.core.result.Chart;
import org.spanlife.core.result.Figure;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.result.Result;
import org.spanlife.core.result.Section;
import org.spanlife.core.result.Series;
import org.spanlife.core.result.Table;
import org.spanlife.core.run.Execution;
import org.spanlife.core.timeline.Activity.Phase;
import org.spanlife.core.timeline.Valuation.Measure;
import org.spanlife.planning.internal.Appraisal;
import org.spanlife.planning.internal.Breakdowns;
import org.spanlife.planning.internal.Brief;
import org.spanlife.planning.internal.FailureViews;
import org.spanlife.planning.internal.PlanViews;
import org.spanlife.planning.internal.SimulatedLives;
import org.spanlife.planning.timeline.Life;
import org.spanlife.planning.timeline.LifeCycle;
import org.spanlife.planning.timeline.Plan;
import org.spanlife.planning.timeline.Risk;

/** Arranges the outcome of a maintenance study as a result: the answer first, then the evidence. */
final class MaintenanceReport {
    private static final double LIKELY = 0.9;
    private static final double NOTABLE_RATIO = 1.5;

    private final LifeCycle cycle;
    private final Limits limits;
    private final SimulatedLives lives;
    private final Execution execution;
    private final PlanViews views;
    private final boolean assessed;
    private final String currency;
    private final Map<Life, Double> aboveTarget = new IdentityHashMap<>();
    private final Map<Life, Risk> risks = new IdentityHashMap<>();
    private final FailureViews failures;
    private final Result.Builder result = Result.builder();
    private UncertaintyView uncertainty;

    MaintenanceReport(LifeCycle cycle, Limits limits, SimulatedLives lives, Execution execution) {
        this.cycle = cycle;
        this.limits = limits;
        this.lives = lives;
        this.execution = execution;
        views = new PlanViews(cycle);
        failures = new FailureViews(cycle);
        assessed = cycle.accounts().has(Measure.IMPACT);
        currency = cycle.accounts().currency();
    }

    Result.Builder build(
            List<Appraisal> found, Appraisal baseline, List<Appraisal> strategies, PlanSpace space, long evaluations) {
        List<Life> all = Stream.of(found, List.of(baseline), strategies)
                .flatMap(List::stream)
                .map(Appraisal::life)
                .toList();
        double[] shares = lives.aboveTarget(all, execution);
        List<Risk> chances = execution.map(all.size(), i -> cycle.risk(all.get(i)));
        for (int i = 0; i < shares.length; i++) {
            risks.put(all.get(i), chances.get(i));
            aboveTarget.put(all.get(i), lives.vary() ? shares[i] : Double.NaN);
        }
        boolean feasible = limits.score(found.getFirst()).isFeasible();
        List<Appraisal> front = feasible ? found : List.of();
        List<Recommendation> picks = feasible
                ? Recommendation.from(
                        front, assessed, plan -> Appraisal.round(risk(plan).probability()))
                : List.of(new Recommendation("Nearest", found.getFirst()));
        if (!feasible) {
            result.fallShort(
                    Result.Status.INCOMPLETE,
                    "No feasible plan was found. With the nearest, "
                            + String.join(", and ", limits.breaches(found.getFirst())) + ".");
        }
        List<Appraisal> shown =
                Stream.concat(byRole(picks).stream(), Stream.of(baseline)).toList();
        uncertainty = new UncertaintyView(
                cycle, lives, Stream.concat(shown.stream(), strategies.stream()).toList(), execution);
        summarise(front, picks.getFirst().plan(), baseline, feasible, evaluations);
        recommend(picks, baseline, strategies, feasible);
        failures.showPlans(shown, result);
        showFront(front, picks, strategies, baseline);
        showStrategies(strategies, front, baseline);
        List<Block> overTime = new ArrayList<>(views.charts(shown));
        overTime.addAll(List.of(
                views.elevation(shown.getFirst()),
                views.schedule(
                        Stream.concat(shown.stream(), strategies.stream()).toList()),
                views.history(shown)));
        result.section(new Section("Over time", overTime)).section(new Breakdowns(cycle, shown).section());
        new UnusedLife(cycle).show(shown, result);
        uncertainty.show(aboveTarget, result);
        cycle.explanation().forEach(result::section);
        state(space, evaluations);
        result.section(new Brief(cycle, shown.getFirst())
                .section(overLives(picks.getFirst().plan()).probability()));
        execution.map(found.size(), i -> alternative(found.get(i))).forEach(result::alternative);
        return result;
    }

    private Risk risk(Appraisal plan) {
        return risks.get(plan.life());
    }

    private Alternative alternative(Appraisal plan) {
        return views.alternative(plan, plan.cost(), views.figures(plan, risk(plan)));
    }

    /** The risk that leads the result: the mean over the lives, with the plan followed as it is meant to be. */
    private Risk overLives(Appraisal plan) {
        return lives.vary() ? uncertainty.risk(plan, limits.probability().isPresent()) : risk(plan);
    }

    private String headline(Recommendation first) {
        String sentence = failures.sentence(
                "With the " + first.role().toLowerCase(Locale.ROOT) + " plan", overLives(first.plan()));
        if (!lives.vary() || risk(first.plan()).causes().isEmpty()) {
            return sentence;
        }
        double expected = risk(first.plan()).probability();
        double ratio = overLives(first.plan()).probability() / expected;
        if (ratio > NOTABLE_RATIO) {
            result.warn("Plans are compared" + (cycle.system().isPriced() ? ", and their failures priced," : "")
                    + " at the expected deterioration. Over faster and slower lives, the chance of failure of the "
                    + first.role().toLowerCase(Locale.ROOT) + " is " + Numbers.fixed(ratio, 1) + " times as high.");
        }
        return sentence + " That is the mean over lives with faster and slower deterioration, with "
                + (limits.probability().isPresent()
                        ? "every job in its planned year"
                        : "essential work done when it falls due")
                + ". At the expected deterioration, at which the plans below are compared, it is "
                + FailureViews.words(expected) + ".";
    }

    private void summarise(
            List<Appraisal> front, Appraisal first, Appraisal baseline, boolean feasible, long evaluations) {
        failures.figures(overLives(first))
                .forEach(figure -> result.figure(
                        figure.column().name(),
                        figure.column().label() + (feasible ? ", cheapest plan" : ", nearest plan"),
                        figure.column().unit(),
                        figure.value()));
        result.figure("feasible", "A feasible plan exists", "", feasible)
                .figure(
                        "initialBeta",
                        PlanViews.whenNew(cycle.dates()),
                        "",
                        baseline.life().reliability().at(0))
                .figure(
                        "currentBeta",
                        "β today",
                        "",
                        cycle.follow(Plan.idle(cycle.parts()))
                                .reliability()
                                .at(cycle.dates().today()))
                .figure("targetBeta", "Target β", "", cycle.target())
                .figure("plans", "Plans on the front", "", front.size())
                .figure("leastCost", "Least life-cycle cost", currency, feasible ? first.cost() : Double.NaN)
                .figure("baselineCost", "Cost with no preventive work", currency, baseline.cost())
                .figure("evaluations", "Plans evaluated", "", evaluations);
    }

    /** Each distinct plan once, named after all its roles. */
    private static List<Appraisal> byRole(List<Recommendation> picks) {
        return picks.stream()
                .map(pick -> pick.plan().name())
                .distinct()
                .map(name -> {
                    List<Recommendation> same = picks.stream()
                            .filter(pick -> pick.plan().name().equals(name))
                            .toList();
                    return same.getFirst()
                            .plan()
                            .named(same.stream().map(Recommendation::role).collect(Collectors.joining(" = ")));
                })
                .toList();
    }

    private void recommend(
            List<Recommendation> picks, Appraisal baseline, List<Appraisal> strategies, boolean feasible) {
        Table.Builder table = Table.builder(
                feasible ? "recommended" : "nearest", feasible ? "The recommended plans" : "The nearest plan");
        picks.forEach(pick -> table.figures(row(
                pick.role(),
                pick.plan(),
                Figure.of("plan", "On the front", "", feasible ? pick.plan().name() : null))));
        table.figures(row(baseline.name(), baseline, Figure.of("plan", "On the front", "", null)));
        List<String> breaches = limits.breaches(baseline);
        result.section(
                feasible ? "Recommended plans" : "Nearest plan",
                new Paragraph(headline(picks.getFirst())),
                new Paragraph(
                        (feasible ? promise() : "")
                                + "Changes are against doing no preventive work"
                                + (breaches.isEmpty()
                                        ? ""
                                        : ", which is not feasible: " + String.join(", and ", breaches))
                                + (breaches.isEmpty()
                                                && risk(picks.getFirst().plan()).probability()
                                                        > risk(baseline).probability()
                                        ? ". That can be safer than a cheaper plan, whose preventive work puts off the essential work"
                                        : "")
                                + ". Operation is all between construction and decommissioning, which are the same in every plan."),
                new Block.Cards(byRole(picks).stream()
                        .map(plan -> card(plan, baseline, strategies))
                        .toList()),
                table.build());
        picks.stream()
                .flatMap(pick -> pick.plan().life().plan().parts().stream())
                .flatMap(part -> part.routines().stream())
                .filter(Plan.Routine::holdsForGood)
                .forEach(
                        routine -> result.warn(
                                "A recommended plan repeats '"
                                        + routine.action().activity().name()
                                        + "' before its effect has ended, which in this model stops for good the decline that it acts on. If that is not credible, raise the shortest period, or that of the strategy."));
        List<String> fragile = picks.stream()
                .filter(pick -> feasible
                        && limits.probability().isEmpty()
                        && aboveTarget.get(pick.plan().life()) < LIKELY)
                .map(pick -> pick.role() + " "
                        + Numbers.percent(aboveTarget.get(pick.plan().life())))
                .toList();
        if (!fragile.isEmpty()) {
            double byCalendar = uncertainty.riskByCalendar(picks.getFirst().plan());
            result.warn(
                    "The plans rest on a forecast: inspect, and do essential work when β reaches the target. Followed by the calendar alone, these plans stay above all their targets, of wear as well as of safety, in only some of the simulated lives: "
                            + String.join(", ", fragile)
                            + (byCalendar > overLives(picks.getFirst().plan()).probability()
                                    ? ". The chance of failure of the cheapest then rises to "
                                            + FailureViews.words(byCalendar)
                                    : "")
                            + ". For plans that are safe in most lives, give the study a required probability.");
        }
    }

    private String promise() {
        String targets = "every component's reliability index β at or above its target until "
                + cycle.dates().phrase(cycle.horizon());
        return limits.probability().isPresent()
                ? "With every job in its planned year, each plan keeps " + targets + " in at least "
                        + Numbers.percent(limits.probability().getAsDouble()) + " of the simulated lives. "
                : "If the bridge ages as expected, each plan keeps " + targets + ". ";
    }

    private Block.Card card(Appraisal plan, Appraisal baseline, List<Appraisal> strategies) {
        double gain = plan.beta() - baseline.beta();
        List<Remarked> figures = new ArrayList<>(List.of(
                new Remarked(
                        Figure.of(
                                "failureProbability",
                                lives.vary() ? "Chance of failure, ageing as expected" : "Chance of failure",
                                "",
                                FailureViews.words(risk(plan).probability())),
                        PlanViews.change(
                                risk(plan).probability(), risk(baseline).probability())),
                new Remarked(
                        Figure.of("beta", "Mean β", "", plan.beta()),
                        gain == 0 ? "same" : (gain > 0 ? "+" : "−") + Numbers.fixed(Math.abs(gain), 2)),
                new Remarked(
                        Figure.of("operationCost", "Cost of operation", currency, plan.operationCost()),
                        PlanViews.change(plan.operationCost(), baseline.operationCost()))));
        if (lives.vary() && limits.probability().isEmpty()) {
            double mean = uncertainty.meanCost(plan);
            figures.add(new Remarked(
                    Figure.of("meanCost", "Its mean over faster and slower lives", currency, mean),
                    PlanViews.change(mean, uncertainty.meanCost(baseline))));
        }
        if (assessed) {
            figures.add(new Remarked(
                    Figure.of(
                            "operationImpact",
                            cycle.accounts().impactName() + " of operation",
                            "",
                            plan.operationImpact()),
                    PlanViews.change(plan.operationImpact(), baseline.operationImpact())));
        }
        Stream<String> origin = strategies.stream()
                .filter(each -> each.life() == plan.life())
                .map(each -> "The model's strategy '" + each.name() + "'");
        return new Block.Card(
                plan.name(),
                Stream.concat(origin, plan.describe(cycle).stream()).toList(),
                figures);
    }

    private List<Figure> row(String name, Appraisal plan, Figure... more) {
        List<Figure> row = new ArrayList<>(List.of(Figure.of("name", "Plan", "", name)));
        row.addAll(views.figures(plan, risk(plan)));
        row.add(Figure.of(
                "probabilityAboveTarget",
                "Chance of keeping the targets by calendar",
                "",
                aboveTarget.get(plan.life())));
        row.addAll(List.of(more));
        return row;
    }

    private List<Figure> frontRow(Appraisal plan) {
        return row(plan.name(), plan, Figure.of("work", "Work", "", String.join("; ", plan.describe(cycle))));
    }

    private void showFront(
            List<Appraisal> front, List<Recommendation> picks, List<Appraisal> strategies, Appraisal baseline) {
        Table.Builder table = Table.builder("front", "Plans on the front").columnsOf(frontRow(baseline));
        front.forEach(plan -> table.figures(frontRow(plan)));
        if (front.isEmpty()) {
            result.section("Pareto front", table.build());
            return;
        }
        Chart.Builder chart = Chart.builder(
                        "Reliability against cost", "Life-cycle cost (" + currency + ")", "Mean reliability index β")
                .add(points("Pareto front", Series.Style.POINTS, front, assessed))
                .add(points(
                        "Recommended",
                        Series.Style.MARKERS,
                        picks.stream().map(Recommendation::plan).toList(),
                        false));
        if (!strategies.isEmpty()) {
            chart.add(points("Named strategies", Series.Style.MARKERS, strategies, false));
        }
        result.section(
                "Pareto front",
                new Paragraph(
                        "No plan found beats one of these in reliability, cost and impact at once. Pick a point to see its plan."),
                (assessed ? chart.shade(cycle.accounts().impactName()) : chart).build(),
                table.build());
    }

    private static Series points(String name, Series.Style style, List<Appraisal> plans, boolean shaded) {
        return PlanViews.points(name, style, plans, Appraisal::cost, shaded ? Appraisal::impact : null);
    }

    private List<Figure> strategyRow(Appraisal plan, List<Appraisal> front) {
        return row(
                plan.name(),
                plan,
                Figure.of("essentialYears", "Years of essential work", "", plan.years(Phase.ESSENTIAL, cycle.dates())),
                Figure.of("feasible", "Feasible", "", limits.score(plan).isFeasible()),
                Figure.of(
                        "beatenBy",
                        "Beaten by",
                        "",
                        front.stream()
                                .filter(other -> limits.score(other).dominates(limits.score(plan)))
                                .map(Appraisal::name)
                                .findFirst()
                                .orElse(null)));
    }

    private void showStrategies(List<Appraisal> strategies, List<Appraisal> front, Appraisal baseline) {
        if (strategies.isEmpty()) {
            return;
        }
        Table.Builder table = Table.builder("strategies", "The model's strategies");
        for (Appraisal strategy : strategies) {
            table.figures(strategyRow(strategy, front));
            if (front.stream().noneMatch(plan -> plan.name().equals(strategy.name()))) {
                result.alternative(alternative(strategy));
            }
        }
        result.section("Named strategies", table.build());
    }

    private void state(PlanSpace space, long evaluations) {
        result.section(
                failures.assumptions(
                        "The bridge's β is that of its weakest component at each moment. Mean β is its average over "
                                + cycle.dates().remaining()
                                + " years. Essential work is done the moment a component reaches its target"
                                + (limits.probability().isPresent()
                                        ? " in a life that is just cautious enough for the required probability."
                                        : " at the expected deterioration."),
                        "The search evaluated " + Numbers.format(evaluations)
                                + " plans with the first preventive work from "
                                + cycle.dates().phrase(space.earliestStart()) + " to "
                                + cycle.dates().text(space.latestStart())
                                + " and a period from " + space.shortestPeriod() + " to " + space.longestPeriod()
                                + " years. It does not prove that no better plan exists. The safest plan is the one on the front that is least likely to fail. The compromise is the plan nearest to the best mean β, cost and impact, with each scaled by its range over the front."));
    }
}
