package org.spanlife.network.internal.study;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One plan for each bridge.
 *
 * @param bound no programme within the same limits costs less; NaN if unknown
 */
record Programme(List<Outcome> plans, double bound) {
    double sum(ToDoubleFunction<Outcome> amount) {
        return plans.stream().mapToDouble(amount).sum();
    }

    double spendIn(int year) {
        return sum(plan -> plan.year() == year ? plan.spend() : 0);
    }

    /** The mean rating at the end, weighted by deck area. */
    double condition(List<Site> sites) {
        return IntStream.range(0, plans.size())
                        .mapToDouble(i -> sites.get(i).area() * plans.get(i).condition())
                        .sum()
                / sites.stream().mapToDouble(Site::area).sum();
    }
}
