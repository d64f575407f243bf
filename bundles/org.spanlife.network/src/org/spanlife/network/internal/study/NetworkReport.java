package org.spanlife.network.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanlife.core.result.Block;
import org.spanlife.core.result.Chart;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.result.Result;
import org.spanlife.core.result.Section;
import org.spanlife.core.result.Series;
import org.spanlife.core.result.Table;
import org.spanlife.core.run.Preparation;
import org.spanlife.numerics.function.Vectors;

/** The figures, tables and charts of a programme. */
final class NetworkReport {
    private static final double POOR = 5;
    private static final double SERIOUS = 3;
    private static final double WIDE_GAP = 1;
    private static final double TONNE = 1000;

    private final Network network;
    private final List<Site> sites;
    private final String money;
    private final Programme programme;
    private final Programme nothing;
    private final Programme unlimited;
    private final Programme worstFirst;
    private final double[] budgets;

    NetworkReport(Network network, Planner planner, Programme programme, double[] budgets) {
        this.network = network;
        this.programme = programme;
        this.budgets = budgets;
        sites = network.sites();
        money = network.currency();
        nothing = planner.nothing();
        unlimited = planner.unlimited();
        worstFirst = planner.worstFirst(budgets);
    }

    void write(Result.Builder result, NavigableMap<Double, Programme> byShare) {
        double cost = programme.sum(Outcome::cost);
        double saving = nothing.sum(Outcome::cost) - cost;
        double room = Math.max(0, cost - programme.bound());
        double gap = room == 0 ? 0 : 100 * room / (Math.abs(saving) + room);
        result.figure("bridges", "Bridges", "", sites.size())
                .figure("years", "Years", "", budgets.length)
                .figure(
                        "projects",
                        "Projects",
                        "",
                        programme.plans().stream().filter(Outcome::isWork).count())
                .figure(
                        "budget",
                        "Budget in all",
                        money,
                        DoubleStream.of(budgets).sum())
                .figure("spend", "Spent", money, programme.sum(Outcome::spend))
                .figure("condition", "Mean rating at the end", "", programme.condition(sites))
                .figure("cost", "Long-term cost and risk", money, cost)
                .figure("saving", "Saved against doing nothing", money, saving)
                .figure("bound", "Proven least cost", money, programme.bound())
                .figure("gap", "Gap to the bound, of the saving", "%", gap)
                .section("Against other policies", comparison(), conditionByYear())
                .section("Work programme", spending(), years(), projects())
                .section(againstBudget(byShare))
                .section(
                        "Bridges",
                        Stream.concat(NetworkMap.of(sites, programme).stream(), Stream.of(bridges()))
                                .toArray(Block[]::new))
                .section(
                        Preparation.ASSUMPTIONS,
                        new Block.Paragraph(
                                "Ratings fall in a straight line, with no scatter. A bridge gets at most one job in the programme, and is replaced afterwards whenever it reaches the renewal condition, with no limit of budget. Costs are present values over the programme and "
                                        + Appraiser.YEARS_AFTER
                                        + " more years. Carbon is that of the programme's work alone. The programme screens a network; it replaces no inspection or assessment of a bridge."));
        if (gap > WIDE_GAP) {
            result.warn("Another programme might save up to " + Numbers.format(gap)
                    + "% more. Jobs that are large beside the budget keep the bound loose.");
        }
        long serious = programme.plans().stream()
                .filter(plan -> plan.condition() < SERIOUS)
                .count();
        if (serious > 0) {
            result.warn(
                    "Bridges that end below a rating of 3: " + Numbers.format(serious)
                            + ". The programme weighs money alone, and no risk to life. Assess them, or set a condition floor.");
        }
        long unaffordable = unlimited.plans().stream()
                .filter(plan -> plan.spend() > DoubleStream.of(budgets).max().orElse(0))
                .count();
        if (unaffordable > 0) {
            result.warn("Bridges whose best job costs more than any year's budget: " + unaffordable
                    + ". A job is paid within one year, so they need funds of their own.");
        }
    }

    private Table.Builder measures(Table.Builder table) {
        return table.column("spend", "Spent", money)
                .column("cost", "Long-term cost and risk", money)
                .column("condition", "Mean rating")
                .column("poor", "Poor bridges")
                .column("risk", "Risk in the programme", money)
                .column("carbon", "Carbon", "t CO₂e")
                .column("owner", "Owner's cost", money)
                .column("users", "Users' cost", money);
    }

    private void measure(Table.Builder table, Object label, Programme each) {
        table.row(
                label,
                each.sum(Outcome::spend),
                each.sum(Outcome::cost),
                each.condition(sites),
                each.plans().stream().filter(plan -> plan.condition() < POOR).count(),
                each.sum(Outcome::nearRisk),
                carbon(each.sum(Outcome::carbon)),
                each.sum(Outcome::owner),
                each.sum(Outcome::users));
    }

    private double carbon(double kilograms) {
        return kilograms > 0 || network.appraiser().countsCarbon() ? kilograms / TONNE : Double.NaN;
    }

    private Table comparison() {
        Table.Builder table =
                measures(Table.builder("policies", "At the end of the programme; poor is a rating below 5")
                        .column("policy", "Policy"));
        measure(table, "This programme", programme);
        measure(table, "Worst first", worstFirst);
        measure(table, "Do nothing", nothing);
        return table.build();
    }

    private Chart conditionByYear() {
        return Chart.builder("Mean rating, weighted by deck area", "Year", "Rating")
                .add(condition("This programme", programme))
                .add(condition("Worst first", worstFirst))
                .add(condition("Do nothing", nothing))
                .build();
    }

    private Series condition(String name, Programme each) {
        double area = sites.stream().mapToDouble(Site::area).sum();
        double[] mean = new double[budgets.length + 1];
        for (int i = 0; i < sites.size(); i++) {
            mean = Vectors.plus(
                    mean,
                    sites.get(i).area() / area,
                    network.appraiser().conditions(sites.get(i), each.plans().get(i)));
        }
        return Series.line(
                name,
                IntStream.range(0, mean.length)
                        .mapToDouble(year -> network.firstYear() + year)
                        .toArray(),
                mean);
    }

    private String year(int index) {
        return String.valueOf(network.firstYear() + index);
    }

    private String work(int treatment) {
        return network.appraiser().offers.get(treatment).action().label();
    }

    private Chart spending() {
        Chart.Builder chart = Chart.builder("Spending", "Year", "Spent (" + money + ")")
                .categories(
                        IntStream.range(0, budgets.length).mapToObj(this::year).toList());
        IntStream.range(0, network.appraiser().offers.size())
                .forEach(treatment -> chart.add(Series.bars(
                        work(treatment),
                        IntStream.range(0, budgets.length)
                                .mapToDouble(year -> programme.sum(plan ->
                                        plan.treatment() == treatment && plan.year() == year ? plan.spend() : 0))
                                .toArray())));
        return chart.build();
    }

    private Table years() {
        Table.Builder table = Table.builder("years", "By year")
                .column("year", "Year")
                .column("budget", "Budget", money)
                .column("spend", "Spent", money)
                .column("projects", "Projects");
        IntStream.range(0, budgets.length)
                .forEach(year -> table.row(
                        network.firstYear() + year,
                        budgets[year],
                        programme.spendIn(year),
                        programme.plans().stream()
                                .filter(plan -> plan.isWork() && plan.year() == year)
                                .count()));
        return table.build();
    }

    private Table projects() {
        Table.Builder table = Table.builder("programme", "Projects")
                .column("year", "Year")
                .column("bridge", "Bridge")
                .column("name", "Name")
                .column("work", "Work")
                .column("spend", "Cost", money)
                .column("saving", "Net saving", money)
                .column("carbon", "Carbon", "t CO₂e")
                .column("reason", "Reason");
        List<Outcome> plans = programme.plans();
        IntStream.range(0, sites.size())
                .filter(i -> plans.get(i).isWork())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(i -> plans.get(i).year())
                        .thenComparingDouble(i -> -saving(i)))
                .forEach(i -> table.row(
                        network.firstYear() + plans.get(i).year(),
                        sites.get(i).key(),
                        sites.get(i).name(),
                        work(plans.get(i).treatment()),
                        plans.get(i).spend(),
                        saving(i),
                        carbon(plans.get(i).carbon()),
                        reason(i)));
        return table.build();
    }

    private double saving(int bridge) {
        return nothing.plans().get(bridge).cost()
                - programme.plans().get(bridge).cost();
    }

    private String reason(int bridge) {
        Outcome plan = programme.plans().get(bridge);
        Outcome idle = nothing.plans().get(bridge);
        Outcome ideal = unlimited.plans().get(bridge);
        String wanted = !ideal.isWork() || ideal.equals(plan)
                ? ""
                : " Without limits: " + work(ideal.treatment()) + " in " + year(ideal.year()) + ".";
        if (network.commitments().containsKey(bridge)) {
            return "Committed.";
        }
        if (!plan.isWork()) {
            return wanted.isEmpty() ? "No work pays for itself in these years." : "Not funded." + wanted;
        }
        if (idle.condition() < network.floor()) {
            return "It would end below the condition floor." + wanted;
        }
        if (network.budgets().length == 0 || saving(bridge) <= 0) {
            return "Raises the mean rating toward the target.";
        }
        double owner = idle.owner() - plan.owner();
        double users = idle.users() - plan.users();
        double risk = idle.risk() - plan.risk();
        return (risk >= Math.max(owner, users)
                        ? "Lowers the risk of failure."
                        : users >= owner ? "Saves detours." : "Puts off a costlier replacement.")
                + wanted;
    }

    private Section againstBudget(NavigableMap<Double, Programme> byShare) {
        Table.Builder builder = measures(Table.builder("budgets", "The best programme for other budgets")
                .column("budget", "Mean yearly budget", money));
        byShare.forEach((share, each) ->
                measure(builder, share * DoubleStream.of(budgets).average().orElseThrow(), each));
        Table table = builder.build();
        return new Section(
                "Against the budget",
                curve(table, "condition", "Mean rating at the end", "Rating"),
                curve(table, "risk", "Risk in the programme", "Present value (" + money + ")"),
                curve(table, "carbon", "Carbon of the work", "t CO₂e"),
                table);
    }

    private Chart curve(Table table, String column, String title, String axis) {
        return Chart.builder(title, "Mean yearly budget (" + money + ")", axis)
                .add(Series.line(title, table.numbers("budget"), table.numbers(column)))
                .build();
    }

    private Table bridges() {
        Table.Builder table = Table.builder("bridges", "Every bridge, the worst at the end first")
                .column("bridge", "Bridge")
                .column("name", "Name")
                .column("start", "Rating at the start")
                .column("end", "Rating at the end")
                .column("work", "Work")
                .column("risk", "Risk in the programme", money)
                .column("reason", "Reason");
        List<Outcome> plans = programme.plans();
        IntStream.range(0, sites.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> plans.get(i).condition()))
                .forEach(i -> table.row(
                        sites.get(i).key(),
                        sites.get(i).name(),
                        sites.get(i).condition(),
                        plans.get(i).condition(),
                        plans.get(i).isWork()
                                ? work(plans.get(i).treatment()) + " in "
                                        + year(plans.get(i).year())
                                : "None",
                        plans.get(i).nearRisk(),
                        reason(i)));
        return table.build();
    }
}
