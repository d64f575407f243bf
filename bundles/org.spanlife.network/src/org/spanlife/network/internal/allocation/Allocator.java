package org.spanlife.network.internal.allocation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanlife.core.run.Execution;
import org.spanlife.network.Allocation;
import org.spanlife.numerics.function.Vectors;
import org.spanlife.numerics.random.RandomStream;

/**
 * Solves an allocation: prices give the bound and guide a packing, and where few options could still improve on that,
 * branch and bound settles them.
 */
public final class Allocator {
    private static final int MOST_EXACT = 80;
    private static final int PACKED_OPTIONS = 4_000_000;
    private static final int MOST_PACKINGS = 300;

    private final List<List<Allocation.Option>> options;
    private final double[] budgets;
    private final double carbonCap;
    private final Knapsack problem;

    public Allocator(List<List<Allocation.Option>> options, double[] budgets, double carbonCap) {
        this.options = options;
        this.budgets = budgets.clone();
        this.carbonCap = carbonCap;
        problem = new Knapsack(options, budgets, carbonCap);
    }

    public Optional<Allocation> solve(Execution execution) {
        if (Double.isInfinite(problem.base)) {
            return Optional.empty();
        }
        Prices prices = Prices.of(problem, execution);
        int packings = Math.clamp(PACKED_OPTIONS / (problem.first[problem.bridges] + 1), 4, MOST_PACKINGS);
        Optional<int[]> best = execution.map(packings, i -> pack(disturbed(prices.values(), i))).stream()
                .flatMap(Optional::stream)
                .filter(this::isWithinLimits)
                .min(Comparator.comparingDouble(problem::costOf));
        double bound = prices.bound();
        double room = best.map(problem::costOf).orElse(Double.POSITIVE_INFINITY) - bound;
        List<int[]> core = IntStream.range(0, problem.bridges)
                .mapToObj(bridge -> within(bridge, prices.values(), room * (1 + 1e-9)))
                .toList();
        int open = core.stream()
                .mapToInt(each -> each.length)
                .filter(count -> count > 1)
                .sum();
        if (open > 0 && open <= MOST_EXACT) {
            Optional<Programmes.Found> exact =
                    Programmes.cheapest(problem, core).filter(found -> isWithinLimits(found.choice()));
            best = Stream.concat(best.stream(), exact.map(Programmes.Found::choice).stream())
                    .min(Comparator.comparingDouble(problem::costOf));
            bound = exact.filter(Programmes.Found::complete).isPresent() ? problem.costOf(best.orElseThrow()) : bound;
        }
        double least = bound;
        return best.map(choice -> new Allocation(
                IntStream.of(choice)
                        .mapToObj(option -> problem.original[option])
                        .toList(),
                problem.base + problem.costOf(choice),
                problem.base + Math.min(least, problem.costOf(choice))));
    }

    /** The options that a choice could hold and still cost less than the bound plus {@code room}. */
    private int[] within(int bridge, double[] prices, double room) {
        double least = problem.priced(problem.cheapest(bridge, prices), prices);
        return IntStream.range(problem.first[bridge], problem.first[bridge + 1])
                .filter(option -> problem.priced(option, prices) - least <= Math.max(0, room))
                .toArray();
    }

    private static double[] disturbed(double[] prices, int attempt) {
        RandomStream stream = new RandomStream(1, attempt);
        double scatter = 0.03 * Math.sqrt(attempt / 4.0);
        double common = scatter * stream.nextGaussian();
        return DoubleStream.of(prices)
                .map(price -> price * Math.exp(common + scatter * stream.nextGaussian() / 4))
                .toArray();
    }

    /** Large jobs take their cheapest priced option that fits, and small ones then fill what is left. */
    private Optional<int[]> pack(double[] prices) {
        int[] choice = IntStream.range(0, problem.bridges)
                .map(bridge -> problem.cheapest(bridge, prices))
                .toArray();
        double[] size = IntStream.range(0, problem.bridges)
                .mapToDouble(bridge -> problem.spend[choice[bridge]] + (mustWork(bridge) ? 2 : 0))
                .toArray();
        double[] used = new double[problem.limits];
        int[] order = descending(size);
        for (int bridge : order) {
            choice[bridge] = fitting(bridge, prices, used);
            if (choice[bridge] < 0) {
                return Optional.empty();
            }
            problem.use(choice[bridge], 1, used);
        }
        for (double share : new double[] {1, 0.95, 0.9, 0.8, 0.6, 0.3, 0}) {
            double[] lower = Vectors.times(prices, share);
            for (int bridge : order) {
                problem.use(choice[bridge], -1, used);
                int other = fitting(bridge, lower, used);
                choice[bridge] =
                        other >= 0 && problem.cost[other] < problem.cost[choice[bridge]] ? other : choice[bridge];
                problem.use(choice[bridge], 1, used);
            }
        }
        return Optional.of(choice);
    }

    private boolean mustWork(int bridge) {
        return Arrays.stream(problem.spend, problem.first[bridge], problem.first[bridge + 1])
                .allMatch(spend -> spend > 0);
    }

    private static int[] descending(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -values[i]))
                .mapToInt(i -> i)
                .toArray();
    }

    /** The cheapest priced option that fits beside what is used, or −1. */
    private int fitting(int bridge, double[] prices, double[] used) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int k = problem.first[bridge]; k < problem.first[bridge + 1]; k++) {
            double value = problem.priced(k, prices);
            if (value < least
                    && used[problem.year[k]] + problem.spend[k] <= 1 + 1e-14
                    && used[problem.limits - 1] + problem.carbon[k] <= 1 + 1e-14) {
                least = value;
                best = k;
            }
        }
        return best;
    }

    /** The last word on the limits, in the amounts as they were given. */
    private boolean isWithinLimits(int[] choice) {
        double[] spent = new double[budgets.length];
        double carbon = 0;
        for (int bridge = 0; bridge < choice.length; bridge++) {
            Allocation.Option option = options.get(bridge).get(problem.original[choice[bridge]]);
            spent[option.year()] += option.spend();
            carbon += option.carbon();
        }
        return carbon <= carbonCap && IntStream.range(0, spent.length).allMatch(year -> spent[year] <= budgets[year]);
    }
}
