package org.spanlife.tests.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spanlife.network.Allocation;
import org.spanlife.tests.Fixtures;

/** The allocation against enumeration, and against its limits. */
class AllocationTest {
    private static List<List<Allocation.Option>> problem(Random random, int bridges, int years, boolean mayIdle) {
        return IntStream.range(0, bridges)
                .mapToObj(bridge -> {
                    double size = 1 + 4 * random.nextDouble();
                    List<Allocation.Option> options = new ArrayList<>();
                    if (mayIdle || bridge > 0) {
                        options.add(new Allocation.Option(10 * size, 0, 0, 0));
                    }
                    for (int i = 0; i < 2 * years; i++) {
                        options.add(new Allocation.Option(
                                11 * size * random.nextDouble(),
                                i / 2,
                                size * (1 + i % 2),
                                size * random.nextDouble()));
                    }
                    return options;
                })
                .toList();
    }

    private static double enumerate(List<List<Allocation.Option>> bridges, double[] left, double carbon) {
        if (carbon < 0 || DoubleStream.of(left).anyMatch(budget -> budget < 0)) {
            return Double.POSITIVE_INFINITY;
        }
        double least = bridges.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
        for (Allocation.Option option : bridges.isEmpty() ? List.<Allocation.Option>of() : bridges.getFirst()) {
            double[] rest = left.clone();
            rest[option.year()] -= option.spend();
            least = Math.min(
                    least,
                    option.cost() + enumerate(bridges.subList(1, bridges.size()), rest, carbon - option.carbon()));
        }
        return least;
    }

    @Test
    void smallCasesEqualEnumeration() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            List<List<Allocation.Option>> bridges = problem(random, 7, 3, seed % 3 > 0);
            double[] budgets = random.doubles(3, 1, 9).toArray();
            double cap = seed % 2 == 0 ? 4 : Double.POSITIVE_INFINITY;
            double best = enumerate(bridges, budgets, cap);
            Optional<Allocation> found = Allocation.solve(bridges, budgets, cap, Fixtures.execution(1));
            assertEquals(best, found.map(Allocation::cost).orElse(Double.POSITIVE_INFINITY), 1e-9, "seed " + seed);
            assertTrue(found.stream().allMatch(each -> each.bound() <= best + 1e-9), "seed " + seed);
        }
    }

    @Test
    void aLargeCaseIsNearItsBoundAndWithinEveryLimit() {
        List<List<Allocation.Option>> bridges = problem(new Random(1), 25_000, 5, true);
        double[] left = {3000, 6000, 0, 4000, 2000};
        Allocation found =
                Allocation.solve(bridges, left, 4000, Fixtures.execution(1)).orElseThrow();
        double carbon = 0;
        double idle = 0;
        for (int i = 0; i < bridges.size(); i++) {
            Allocation.Option option = bridges.get(i).get(found.chosen().get(i));
            left[option.year()] -= option.spend();
            carbon += option.carbon();
            idle += bridges.get(i).getFirst().cost();
        }
        assertTrue(carbon <= 4000 && DoubleStream.of(left).allMatch(budget -> budget >= 0));
        assertTrue(found.cost() - found.bound() < 0.01 * (idle - found.bound()));
    }
}
