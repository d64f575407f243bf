package org.spanlife.network.internal.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spanlife.core.run.Execution;
import org.spanlife.network.Allocation;

/** Makes programmes from the outcomes of every bridge. */
final class Planner {
    private static final double BUDGET_TOLERANCE = 0.002;

    private final List<Site> sites;
    private final List<List<Outcome>> outcomes;
    private final Set<Integer> committed;
    private final double floor;
    private final double carbonCap;
    private final int years;
    private final Execution execution;

    /** The least budget found to meet a target, with its programme. */
    record Least(double budget, Programme programme) {}

    /** What a programme minimises, for a bridge by its index. */
    @FunctionalInterface
    private interface Objective {
        double of(int bridge, Outcome plan);
    }

    Planner(
            List<Site> sites,
            List<List<Outcome>> outcomes,
            Set<Integer> committed,
            double floor,
            double carbonCap,
            int years,
            Execution execution) {
        this.sites = sites;
        this.outcomes = outcomes;
        this.committed = committed;
        this.floor = floor;
        this.carbonCap = carbonCap;
        this.years = years;
        this.execution = execution;
    }

    Programme nothing() {
        return new Programme(outcomes.stream().map(List::getFirst).toList(), Double.NaN);
    }

    /** Each bridge's cheapest plan, whatever it spends. */
    Programme unlimited() {
        return new Programme(
                IntStream.range(0, sites.size())
                        .mapToObj(i -> Collections.min(allowed(i), Comparator.comparingDouble(Outcome::cost)))
                        .toList(),
                Double.NaN);
    }

    Optional<Programme> cheapest(double[] budgets) {
        return solve(budgets, floor, (_, plan) -> plan.cost());
    }

    /** The programme that leaves the least shortfall below the floor. */
    Optional<Programme> nearest(double[] budgets) {
        return solve(budgets, 0, (_, plan) -> Math.max(0, floor - plan.condition()))
                .map(found -> new Programme(found.plans(), Double.NaN));
    }

    /** By bisection, the least yearly budget with which a programme is found that keeps the floor and reaches a mean rating. */
    Optional<Least> least(double target) {
        double low = 0;
        double high = outcomes.stream()
                        .mapToDouble(own ->
                                own.stream().mapToDouble(Outcome::spend).max().orElse(0))
                        .sum()
                * (1 + BUDGET_TOLERANCE);

        Optional<Least> best = reaching(target, 0).or(() -> reaching(target, high));
        while (best.isPresent()
                && best.get().budget() - low > BUDGET_TOLERANCE * best.get().budget()) {
            execution.report("Searching for the least budget", 0);
            double middle = (low + best.get().budget()) / 2;
            Optional<Least> found = reaching(target, middle);
            low = found.isPresent() ? low : middle;
            best = found.isPresent() ? found : best;
        }
        return best;
    }

    private Optional<Least> reaching(double target, double budget) {
        return solve(
                        DoubleStream.generate(() -> budget).limit(years).toArray(),
                        floor,
                        (bridge, plan) -> -sites.get(bridge).area() * plan.condition())
                .filter(found -> found.condition(sites) >= target)
                .map(found -> new Least(budget, new Programme(found.plans(), Double.NaN)));
    }

    /** Year by year, the bridges in the worst condition get the work that leaves them best, as far as the money goes. */
    Programme worstFirst(double[] budgets) {
        List<Outcome> plans = IntStream.range(0, sites.size())
                .mapToObj(i -> allowed(i).getFirst())
                .collect(Collectors.toList());
        Programme programme = new Programme(plans, Double.NaN);
        double carbon = programme.sum(Outcome::carbon);
        for (int year = 0; year < years; year++) {
            int now = year;
            double left = budgets[year] - programme.spendIn(year);
            for (int bridge : IntStream.range(0, sites.size())
                    .filter(i -> !plans.get(i).isWork())
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            i -> sites.get(i).condition() - now * sites.get(i).rate()))
                    .toList()) {
                Outcome best = plans.get(bridge);
                for (Outcome plan : outcomes.get(bridge)) {
                    if (plan.year() == year
                            && plan.condition() > best.condition()
                            && plan.spend() <= left
                            && carbon + plan.carbon() <= carbonCap) {
                        best = plan;
                    }
                }
                plans.set(bridge, best);
                left -= best.spend();
                carbon += best.carbon();
            }
        }
        return programme;
    }

    private List<Outcome> allowed(int bridge) {
        List<Outcome> own = outcomes.get(bridge);
        return committed.contains(bridge) ? List.of(own.getLast()) : own;
    }

    private Optional<Programme> solve(double[] budgets, double least, Objective objective) {
        List<List<Outcome>> allowed = IntStream.range(0, sites.size())
                .mapToObj(i -> allowed(i).stream()
                        .filter(plan -> plan.condition() >= least)
                        .toList())
                .toList();
        List<List<Allocation.Option>> options = IntStream.range(0, sites.size())
                .mapToObj(i -> allowed.get(i).stream()
                        .map(plan ->
                                new Allocation.Option(objective.of(i, plan), plan.year(), plan.spend(), plan.carbon()))
                        .toList())
                .toList();
        return Allocation.solve(options, budgets, carbonCap, execution)
                .map(found -> new Programme(
                        IntStream.range(0, sites.size())
                                .mapToObj(i -> allowed.get(i).get(found.chosen().get(i)))
                                .toList(),
                        found.bound()));
    }
}
