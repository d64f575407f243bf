package org.spanlife.planning.internal.maintenance;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.spanlife.core.optimization.Score;
import org.spanlife.core.run.Execution;
import org.spanlife.planning.internal.Appraisal;

/**
 * Rates plans from the work on each part, which is appraised once and alone. Cost and impact add up over the parts, and the bridge's index
 * in a year is taken as the least of their means in it.
 */
final class Screen {
    /** Indices are kept as whole numbers of this size, which a processor compares and adds many at a time. */
    private static final double GRAIN = 1e-5;

    private static final double HIGHEST = 40;
    private static final int BLOCK = 200;
    /** Over all parts. Further choices are appraised whenever they come up, which bounds the memory. */
    private static final int MOST_KEPT = 60_000;

    private final List<Counter> counters = new ArrayList<>();
    private final Limits limits;
    private final int years;
    private final double fixedCost;
    private final double fixedImpact;

    /** @param counts whether the part's index counts toward the bridge's */
    private record Counter(
            Function<double[], Appraisal> appraiser, boolean counts, Map<DoubleBuffer, Menu.Dish> kept) {}

    /** @param appraisers one for each part alone */
    Screen(List<Function<double[], Appraisal>> appraisers, Appraisal baseline, Limits limits) {
        this.limits = limits;
        years = limits.cycle().dates().remaining();
        fixedCost = baseline.cost() - baseline.operationCost();
        fixedImpact = baseline.impact() - baseline.operationImpact();
        for (int part = 0; part < appraisers.size(); part++) {
            boolean counts = baseline.life()
                    .reliability()
                    .tracks()
                    .contains(baseline.life().tracks().get(part));
            counters.add(new Counter(appraisers.get(part), counts, new ConcurrentHashMap<>()));
        }
    }

    /** Whether a spending and an impact of operation keep to their limits. */
    boolean allows(double spent, double impact) {
        return limits.excess(fixedCost + spent, fixedImpact + impact) < 1e-9;
    }

    Score score(double[] point) {
        int[] least = new int[years];
        Arrays.fill(least, Integer.MAX_VALUE);
        double cost = fixedCost;
        double losses = 0;
        double impact = fixedImpact;
        double violation = 0;
        for (int part = 0; part < counters.size(); part++) {
            Menu.Dish dish = dish(part, PlanSpace.choice(point, part));
            Menu.lower(least, dish.profile());
            cost += dish.cost();
            losses += dish.losses();
            impact += dish.impact();
            violation += dish.violation();
        }
        return new Score(
                new double[] {-GRAIN * Menu.sum(least) / years, Appraisal.round(cost), Appraisal.round(impact)},
                Appraisal.round(violation + limits.excess(Appraisal.round(cost) - losses, Appraisal.round(impact))));
    }

    /** Of these choices for a part. */
    Menu menu(int part, List<double[]> choices, Execution execution) {
        return new Menu(execution
                .map(Math.ceilDiv(choices.size(), BLOCK), block -> {
                    List<Menu.Dish> some = new ArrayList<>();
                    for (double[] choice :
                            choices.subList(block * BLOCK, Math.min(choices.size(), (block + 1) * BLOCK))) {
                        some.add(dish(part, choice));
                    }
                    return some;
                })
                .stream()
                .flatMap(List::stream)
                .filter(dish -> dish.violation() == 0)
                .sorted(Comparator.comparingDouble(Menu.Dish::cost).thenComparingDouble(Menu.Dish::impact))
                .toList());
    }

    private Menu.Dish dish(int part, double[] choice) {
        Counter counter = counters.get(part);
        DoubleBuffer key = DoubleBuffer.wrap(choice);
        Menu.Dish dish = counter.kept().get(key);
        if (dish == null) {
            dish = appraise(counter, choice);
            if (counter.kept().size() < MOST_KEPT / counters.size()) {
                counter.kept().put(key, dish);
            }
        }
        return dish;
    }

    private Menu.Dish appraise(Counter counter, double[] choice) {
        Appraisal plan = counter.appraiser().apply(choice);
        double[] means = counter.counts() ? plan.life().reliability().yearlyMeans() : null;
        int[] profile = new int[years];
        for (int year = 0; year < years; year++) {
            profile[year] = (int) Math.round((means == null ? HIGHEST : Math.min(HIGHEST, means[year])) / GRAIN);
        }
        return new Menu.Dish(
                choice,
                plan.operationCost(),
                plan.losses(),
                plan.operationImpact(),
                limits.ownViolation(plan),
                profile);
    }
}
