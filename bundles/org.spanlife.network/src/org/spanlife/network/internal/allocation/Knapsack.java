package org.spanlife.network.internal.allocation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spanlife.network.Allocation;

/** An allocation problem in flat arrays, with each limit scaled to 1. Options that alone break a limit are left out. */
final class Knapsack {
    final int bridges;
    /** The years, and then carbon. */
    final int limits;

    final int[] first;
    final int[] original;
    final int[] year;
    final double[] cost;
    final double[] spend;
    final double[] carbon;
    /** What the cheapest options cost together. {@link #cost} counts from each bridge's cheapest. */
    final double base;

    Knapsack(List<List<Allocation.Option>> options, double[] budgets, double carbonCap) {
        bridges = options.size();
        limits = budgets.length + 1;
        int most = options.stream().mapToInt(List::size).sum();
        first = new int[bridges + 1];
        original = new int[most];
        year = new int[most];
        cost = new double[most];
        spend = new double[most];
        carbon = new double[most];
        double sum = 0;
        int next = 0;
        for (int bridge = 0; bridge < bridges; bridge++) {
            List<Allocation.Option> own = options.get(bridge);
            double idle = own.stream()
                    .filter(each -> each.spend() == 0 && each.carbon() == 0)
                    .mapToDouble(Allocation.Option::cost)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < own.size(); i++) {
                Allocation.Option option = own.get(i);
                if (option.cost() <= idle && option.spend() <= budgets[option.year()] && option.carbon() <= carbonCap) {
                    original[next] = i;
                    year[next] = option.year();
                    cost[next] = option.cost();
                    spend[next] = option.spend() == 0 ? 0 : option.spend() / budgets[option.year()];
                    carbon[next++] = option.carbon() <= 0 ? 0 : option.carbon() / carbonCap;
                    least = Math.min(least, option.cost());
                }
            }
            first[bridge + 1] = next;
            for (int k = first[bridge]; k < next; k++) {
                cost[k] -= least;
            }
            sum += least;
        }
        base = sum;
    }

    /** An option's cost with what it uses charged at these prices. */
    double priced(int option, double[] prices) {
        return cost[option] + prices[year[option]] * spend[option] + prices[limits - 1] * carbon[option];
    }

    int cheapest(int bridge, double[] prices) {
        int best = first[bridge];
        double least = Double.POSITIVE_INFINITY;
        for (int k = first[bridge]; k < first[bridge + 1]; k++) {
            double value = priced(k, prices);
            if (value < least) {
                least = value;
                best = k;
            }
        }
        return best;
    }

    void use(int option, double times, double[] used) {
        used[year[option]] += times * spend[option];
        used[limits - 1] += times * carbon[option];
    }

    double costOf(int[] choice) {
        return IntStream.of(choice).mapToDouble(option -> cost[option]).sum();
    }

    /** What the dearest options cost together. */
    double range() {
        return IntStream.range(0, bridges)
                .mapToDouble(bridge -> Arrays.stream(cost, first[bridge], first[bridge + 1])
                        .max()
                        .orElse(0))
                .sum();
    }
}
