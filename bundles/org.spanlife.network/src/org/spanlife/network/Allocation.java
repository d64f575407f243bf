package org.spanlife.network;

import java.util.List;
import java.util.Optional;
import org.spanlife.core.run.Execution;
import org.spanlife.network.internal.allocation.Allocator;

/**
 * One option for each bridge, within yearly budgets and a carbon cap.
 *
 * @param chosen the index of each bridge's option
 * @param cost the sum of their costs
 * @param bound no allocation within the limits costs less
 */
public record Allocation(List<Integer> chosen, double cost, double bound) {
    /** What a plan costs in the objective, and what it takes from one year's budget and from the carbon cap. */
    public record Option(double cost, int year, double spend, double carbon) {}

    public Allocation {
        chosen = List.copyOf(chosen);
    }

    /**
     * The cheapest allocation found, or none if none was found within the limits.
     *
     * @param budgets by year, from 0
     * @param carbonCap infinite for none
     */
    public static Optional<Allocation> solve(
            List<List<Option>> bridges, double[] budgets, double carbonCap, Execution execution) {
        return new Allocator(bridges, budgets, carbonCap).solve(execution);
    }
}
