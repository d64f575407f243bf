package org.spanlife.network.internal.study;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.spanlife.core.AnalysisException;
import org.spanlife.core.BadInputException;
import org.spanlife.core.result.Result;
import org.spanlife.core.run.Execution;
import org.spanlife.numerics.function.Vectors;

/**
 * A network study, free of EMF.
 *
 * @param commitments by the index of the bridge
 * @param budgets by year; empty if the least that meets the target is to be used
 * @param floor 0 for none
 * @param carbonCap infinite for none
 */
record Network(
        List<Site> sites,
        Appraiser appraiser,
        Map<Integer, Project> commitments,
        double[] budgets,
        OptionalDouble target,
        double floor,
        double carbonCap,
        int firstYear,
        String currency) {
    private static final double[] BUDGET_SHARES = {0.25, 0.5, 1.5, 2};

    Result.Builder plan(List<List<Outcome>> outcomes, Execution execution) {
        Planner planner =
                new Planner(sites, outcomes, commitments.keySet(), floor, carbonCap, appraiser.years, execution);
        Result.Builder result = Result.builder();
        execution.report("Allocating the budget", 0);
        Optional<Programme> cheapest = budgets.length == 0 ? Optional.empty() : planner.cheapest(budgets);
        Optional<Planner.Least> least =
                target.isPresent() || cheapest.isEmpty() ? planner.least(target.orElse(0)) : Optional.empty();
        if (least.isEmpty() && budgets.length == 0) {
            throw new AnalysisException(
                    "no budget meets the target condition within the floor and the carbon cap; lower the target, or offer more treatments");
        }
        double[] used = budgets.length > 0
                ? budgets
                : DoubleStream.generate(least.orElseThrow()::budget)
                        .limit(appraiser.years)
                        .toArray();
        Programme programme = budgets.length == 0
                ? least.orElseThrow().programme()
                : cheapest.or(() -> planner.nearest(budgets))
                        .orElseThrow(
                                () -> new BadInputException(
                                        "the committed projects alone exceed a budget or the carbon cap; raise it, or move a project"));
        if (budgets.length > 0 && cheapest.isEmpty()) {
            result.fallShort(
                    Result.Status.INCOMPLETE,
                    "No programme was found that keeps every bridge above the condition floor within the limits. The nearest is shown.");
        } else if (target.isPresent() && least.isEmpty()) {
            result.warn("No budget meets the target condition.");
        }
        NavigableMap<Double, Programme> byShare = new TreeMap<>(Map.of(1.0, programme));
        for (double share : BUDGET_SHARES) {
            execution.report("Trying other budgets", byShare.size() / (BUDGET_SHARES.length + 1.0));
            planner.cheapest(Vectors.times(used, share)).ifPresent(found -> byShare.put(share, found));
        }
        new NetworkReport(this, planner, programme, used).write(result, byShare);
        least.ifPresent(found ->
                result.figure("leastBudget", "Least yearly budget for the target and floor", currency, found.budget()));
        return result;
    }
}
