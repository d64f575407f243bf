package org.spanlife.planning.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spanlife.core.result.Alternative;
import org.spanlife.core.result.Block;
import org.spanlife.core.result.Chart;
import org.spanlife.core.result.Elevation;
import org.spanlife.core.result.Figure;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.result.Section;
import org.spanlife.core.result.Series;
import org.spanlife.core.result.Table;
import org.spanlife.core.timeline.Activity.Phase;
import org.spanlife.core.timeline.Dates;
import org.spanlife.core.timeline.Event;
import org.spanlife.core.timeline.Valuation.Measure;
import org.spanlife.planning.timeline.LifeCycle;
import org.spanlife.planning.timeline.Mechanism;
import org.spanlife.planning.timeline.Risk;
import org.spanlife.planning.timeline.Track;

/** The tables and charts that show plans over time, the same in every study on the timeline. */
public record PlanViews(LifeCycle cycle) {
    /** The figures that every list of plans has. */
    public List<Figure> figures(Appraisal plan, Risk risk) {
        boolean assessed = cycle.accounts().has(Measure.IMPACT);
        return List.of(
                Figure.of("beta", "Mean β", "", plan.beta()),
                Figure.of(
                        "leastBeta",
                        "Least β",
                        "",
                        Appraisal.round(plan.life().reliability().least())),
                Figure.of("cost", "Life-cycle cost", currency(), plan.cost()),
                Figure.of("operationCost", "Of it, operation", currency(), plan.operationCost()),
                Figure.of("impact", cycle.accounts().impactName(), "", assessed ? plan.impact() : Double.NaN),
                Figure.of("preventiveCount", "Preventive jobs", "", plan.life().count(Phase.PREVENTIVE)),
                Figure.of("essentialCount", "Essential jobs", "", plan.life().count(Phase.ESSENTIAL)),
                Figure.of("failureProbability", "Chance of failure", "", risk.probability()),
                Figure.of(
                        "failureCost",
                        "Of the cost, failure",
                        currency(),
                        cycle.system().isPriced() ? plan.losses() : Double.NaN));
    }

    /** The label of the index at the opening, which evidence may have changed. */
    public static String whenNew(Dates dates) {
        return dates.today() == 0 ? "β when new" : "β when new, with hindsight";
    }

    /** How a figure compares with another, as in "−12%". */
    public static String change(double value, double reference) {
        return value == reference
                ? "same"
                : reference <= 0
                        ? ""
                        : (value > reference ? "+" : "−") + Numbers.percent(Math.abs(value / reference - 1));
    }

    /** Plans as points of β over a cost, shaded by a third figure unless that is null. */
    public static Series points(
            String name,
            Series.Style style,
            List<Appraisal> plans,
            ToDoubleFunction<Appraisal> cost,
            ToDoubleFunction<Appraisal> shade) {
        return new Series(
                name,
                style,
                plans.stream().mapToDouble(cost).toArray(),
                plans.stream().mapToDouble(Appraisal::beta).toArray(),
                shade == null
                        ? new double[0]
                        : plans.stream().mapToDouble(shade).toArray(),
                plans.stream().map(Appraisal::name).toList());
    }

    /** The plan as something that a user can pick, with a study's own figures and the cost that its budgets refer to. */
    public Alternative alternative(Appraisal plan, double cost, List<Figure> figures) {
        List<Figure> row = new ArrayList<>(List.of(Figure.of("name", "Plan", "", plan.name())));
        row.addAll(figures);
        row.add(Figure.of("work", "Work", "", String.join("; ", plan.describe(cycle))));
        List<Block> blocks = new ArrayList<>(
                List.of(Table.builder("plan", "Figures").figures(row).build()));
        blocks.addAll(charts(List.of(plan)));
        blocks.add(new Brief(cycle, plan).timeline());
        blocks.add(schedule(List.of(plan)));
        return new Alternative(
                plan.name(), cost, plan.beta(), plan.entries(cycle), new Section("Plans picked", blocks));
    }

    /** β, cost and impact over time. */
    public List<Chart> charts(List<Appraisal> plans) {
        List<Chart> charts = new ArrayList<>();
        if (!plans.getFirst().life().reliability().tracks().isEmpty()) {
            Chart.Builder beta =
                    Chart.builder("Reliability", "Year", "Reliability index β").level("Target", cycle.target());
            plans.forEach(plan -> beta.add(
                    plan.life().reliability().line(plan.name(), cycle.dates().opened())));
            charts.add(beta.build());
        }
        charts.add(cumulative(
                Chart.builder("Cost of operation, accumulated", "Year", "Present value (" + currency() + ")"),
                Measure.COST,
                plans));
        if (cycle.accounts().has(Measure.IMPACT)) {
            charts.add(cumulative(
                    Chart.builder(
                            "Impact of operation, accumulated",
                            "Year",
                            cycle.accounts().impactName()),
                    Measure.IMPACT,
                    plans));
        }
        return charts;
    }

    private Chart cumulative(Chart.Builder chart, Measure measure, List<Appraisal> plans) {
        for (Appraisal plan : plans) {
            DoubleStream.Builder years =
                    DoubleStream.builder().add(cycle.dates().today());
            DoubleStream.Builder totals = DoubleStream.builder().add(0);
            double total = 0;
            for (Map.Entry<Double, List<Event>> moment : byYear(plan).entrySet()) {
                years.add(moment.getKey()).add(moment.getKey());
                totals.add(total);
                total += cycle.accounts().total(measure, moment.getValue());
                totals.add(total);
            }
            chart.add(Series.line(
                    plan.name(),
                    years.add(cycle.horizon())
                            .build()
                            .map(cycle.dates()::dateOf)
                            .toArray(),
                    totals.add(total).build().toArray()));
        }
        return chart.build();
    }

    private static Map<Double, List<Event>> byYear(Appraisal plan) {
        return plan.life().operation().stream()
                .collect(Collectors.groupingBy(Event::year, TreeMap::new, Collectors.toList()));
    }

    /** The jobs of the plans. */
    public Table schedule(List<Appraisal> plans) {
        Table.Builder table = Table.builder("schedule", "Schedule")
                .column("plan", "Plan")
                .column("year", "Year")
                .column("component", "Component")
                .column("intervention", "Intervention")
                .column("kind", "Kind")
                .column("cost", "Present value", currency());
        for (Appraisal plan : plans) {
            plan.life().operation().stream()
                    .filter(event -> event.activity().phase() == Phase.PREVENTIVE
                            || event.activity().phase() == Phase.ESSENTIAL)
                    .filter(event -> event.weight() > 0)
                    .sorted(Comparator.comparingDouble(Event::year))
                    .forEach(event -> table.row(
                            plan.name(),
                            Appraisal.round(cycle.dates().dateOf(event.year())),
                            event.component(),
                            event.activity().name(),
                            event.activity().phase() == Phase.PREVENTIVE ? "preventive" : "essential",
                            cycle.accounts().total(Measure.COST, List.of(event))));
        }
        return table.build();
    }

    /** The charts' figures in each whole year, after that year's work. */
    public Table history(List<Appraisal> plans) {
        Table.Builder table = Table.builder("history", "Year by year")
                .column("plan", "Plan")
                .column("year", "Year")
                .column("beta", "β")
                .column("cost", "Cost of operation so far", currency())
                .column("impact", "Impact of operation so far");
        for (Appraisal plan : plans) {
            Map<Integer, List<Event>> events = plan.life().operation().stream()
                    .collect(Collectors.groupingBy(event -> (int) Math.ceil(event.year() - Track.TOLERANCE)));
            double cost = 0;
            double impact = cycle.accounts().has(Measure.IMPACT) ? 0 : Double.NaN;
            for (int year = cycle.dates().today(); year <= cycle.horizon(); year++) {
                cost += cycle.accounts().total(Measure.COST, events.getOrDefault(year, List.of()));
                impact += cycle.accounts().total(Measure.IMPACT, events.getOrDefault(year, List.of()));
                table.row(
                        plan.name(),
                        cycle.dates().opened() + year,
                        Appraisal.round(plan.life().reliability().at(year + Track.TOLERANCE / 1000)),
                        cost,
                        impact);
            }
        }
        return table.build();
    }

    /** The bridge coloured by the reliability of its parts under one plan. Where targets differ, each shows its margin over its own. */
    public Elevation elevation(Appraisal plan) {
        List<Double> years = IntStream.rangeClosed(cycle.dates().today(), cycle.horizon())
                .mapToObj(year -> (double) year)
                .toList();
        Map<String, Track> tracks = IntStream.range(0, cycle.parts().size())
                .filter(i -> cycle.parts().get(i).isRated())
                .boxed()
                .collect(Collectors.toMap(
                        i -> cycle.parts().get(i).name(),
                        i -> plan.life().tracks().get(i)));
        boolean oneTarget = tracks.values().stream()
                .flatMap(track -> track.limits().stream())
                .allMatch(limit -> limit.target() == cycle.target());
        Function<String, List<Double>> indices = name -> tracks.containsKey(name)
                ? years.stream()
                        .map(year -> oneTarget ? tracks.get(name).indexAt(year) : margin(tracks.get(name), year))
                        .toList()
                : List.of();
        return cycle.drawing()
                .coloured(
                        (oneTarget ? "Reliability of the components: " : "β of each component less its own target: ")
                                + plan.name(),
                        years.stream().map(cycle.dates()::dateOf).toList(),
                        oneTarget ? cycle.target() : 0,
                        indices);
    }

    private static double margin(Track track, double year) {
        List<Mechanism.Limit> limits = track.limits();
        return IntStream.range(0, limits.size())
                .mapToDouble(
                        limit -> track.indexAt(limit, year) - limits.get(limit).target())
                .min()
                .orElseThrow();
    }

    private String currency() {
        return cycle.accounts().currency();
    }
}
