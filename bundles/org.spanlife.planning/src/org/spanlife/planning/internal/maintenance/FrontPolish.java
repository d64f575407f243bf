package org.spanlife.planning.internal.maintenance;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanlife.core.run.Execution;

/**
 * A Pareto local search that exchanges the whole work on one part at a time. Cost and impact add up over the parts, and
 * the bridge's index is their least, so a plan is screened from the parts' menus without being followed.
 */
final class FrontPolish {
    private static final int MOST_ROUNDS = 10;
    private static final int SEEDS_PER_ROUND = 90;
    private static final int SEEDS_PER_TASK = 15;
    /** The most exchanges screened, which bounds the time on a bridge of many parts. */
    private static final long MOST_SCREENED = 10_000_000;
    /** Shorter menus are screened anew, which bounds the memory on such a bridge. */
    private static final int LEAST_REMEMBERED = 200;

    private final List<Menu> menus;
    private final BiPredicate<Double, Double> allowed;
    private final List<int[]> contenders;
    private final int years;
    /** By part, what its menu offers beside each profile of the other parts. Most seeds share theirs with another. */
    private final List<Map<IntBuffer, List<Offer>>> offered;

    private record Offer(int dish, int beta) {}

    /** A plan as a dish from each menu, with its screened figures. */
    private record Meal(int[] dishes, double cost, double spent, double impact, int beta) implements Comparable<Meal> {
        @Override
        public int compareTo(Meal other) {
            int order = Double.compare(cost, other.cost);
            order = order != 0 ? order : Double.compare(impact, other.impact);
            return order != 0 ? order : Integer.compare(other.beta, beta);
        }

        double[] objectives() {
            return new double[] {cost, impact, -beta};
        }
    }

    /** @param allowed says whether a spending and an impact of operation keep to their limits */
    FrontPolish(List<Menu> menus, BiPredicate<Double, Double> allowed) {
        this.menus = menus;
        this.allowed = allowed;
        contenders = menus.stream().map(Menu::contenders).toList();
        years = menus.getFirst().dishes().getFirst().profile().length;
        offered = menus.stream()
                .<Map<IntBuffer, List<Offer>>>map(_ -> new ConcurrentHashMap<>())
                .toList();
    }

    /** The points of at most {@code most} plans, well spread over a front that is no worse than the starts. */
    List<double[]> improve(List<double[]> starts, int most, Execution execution) {
        Stream<int[]> extremes = Stream.<ToDoubleFunction<Menu.Dish>>of(
                        Menu.Dish::cost,
                        dish -> dish.cost() - dish.losses(),
                        Menu.Dish::impact,
                        dish -> -Menu.sum(dish.profile()))
                .map(figure ->
                        menus.stream().mapToInt(menu -> menu.least(figure)).toArray());
        List<Meal> front = sweep(Stream.concat(extremes, dishesOf(starts))
                .map(this::meal)
                .filter(meal -> allowed.test(meal.spent(), meal.impact()))
                .toList());
        Set<IntBuffer> explored = new HashSet<>();
        long perSeed = menus.stream().mapToLong(menu -> menu.dishes().size()).sum();
        int rounds = menus.size() == 1 ? 1 : MOST_ROUNDS;
        int seedCount = menus.size() == 1 ? 1 : (int) Math.clamp(MOST_SCREENED / perSeed / rounds, 1, SEEDS_PER_ROUND);
        for (int round = 0; round < rounds; round++) {
            execution.report("Polishing the front", (double) round / rounds);
            List<Meal> seeds = Thinning.spread(
                    front.stream()
                            .filter(meal -> !explored.contains(IntBuffer.wrap(meal.dishes())))
                            .toList(),
                    Meal::objectives,
                    seedCount);
            seeds.forEach(seed -> explored.add(IntBuffer.wrap(seed.dishes())));
            List<Meal> all = new ArrayList<>(front);
            execution
                    .map(
                            Math.ceilDiv(seeds.size(), SEEDS_PER_TASK),
                            task -> exchanges(seeds.subList(
                                    task * SEEDS_PER_TASK, Math.min(seeds.size(), (task + 1) * SEEDS_PER_TASK))))
                    .forEach(all::addAll);
            front = sweep(all);
        }
        return Thinning.spread(front, Meal::objectives, most).stream()
                .map(meal -> IntStream.range(0, menus.size())
                        .mapToObj(part -> dish(part, meal.dishes()).point())
                        .flatMapToDouble(DoubleStream::of)
                        .toArray())
                .toList();
    }

    private Menu.Dish dish(int part, int[] dishes) {
        return menus.get(part).dishes().get(dishes[part]);
    }

    /** The place in each menu of each point's choice, without the points that have a choice off the menu. */
    private Stream<int[]> dishesOf(List<double[]> points) {
        List<int[]> byPart = IntStream.range(0, menus.size())
                .mapToObj(part -> menus.get(part)
                        .placesOf(points.stream()
                                .map(point -> PlanSpace.choice(point, part))
                                .toList()))
                .toList();
        return IntStream.range(0, points.size())
                .mapToObj(i -> byPart.stream().mapToInt(places -> places[i]).toArray())
                .filter(dishes -> IntStream.of(dishes).allMatch(dish -> dish >= 0));
    }

    private Meal meal(int[] dishes) {
        return with(
                dishes,
                0,
                dishes[0],
                Menu.sumOfLeast(leastOfOthers(dishes, 0), dish(0, dishes).profile()));
    }

    /** The sums are always taken in the same order, so that a plan has the same figures however it was reached. */
    private Meal with(int[] dishes, int part, int dish, int beta) {
        int[] changed = dishes.clone();
        changed[part] = dish;
        double cost = 0;
        double losses = 0;
        double impact = 0;
        for (int each = 0; each < changed.length; each++) {
            cost += dish(each, changed).cost();
            losses += dish(each, changed).losses();
            impact += dish(each, changed).impact();
        }
        return new Meal(changed, cost, cost - losses, impact, beta);
    }

    private int[] leastOfOthers(int[] dishes, int part) {
        int[] least = new int[years];
        Arrays.fill(least, Integer.MAX_VALUE);
        for (int other = 0; other < dishes.length; other++) {
            if (other != part) {
                Menu.lower(least, dish(other, dishes).profile());
            }
        }
        return least;
    }

    /** The front of the plans that differ from one of these on one part. */
    private List<Meal> exchanges(List<Meal> seeds) {
        List<Meal> found = new ArrayList<>();
        seeds.forEach(seed -> addExchanges(seed, found));
        return sweep(found);
    }

    /** Leaves out those that a cheaper choice for the same part beats. */
    private void addExchanges(Meal seed, List<Meal> found) {
        for (int part = 0; part < menus.size(); part++) {
            for (Offer offer : offers(part, leastOfOthers(seed.dishes(), part))) {
                Meal meal = with(seed.dishes(), part, offer.dish(), offer.beta());
                if (allowed.test(meal.spent(), meal.impact())) {
                    found.add(meal);
                }
            }
        }
    }

    private List<Offer> offers(int part, int[] others) {
        return contenders.get(part).length < LEAST_REMEMBERED
                ? unbeaten(part, others)
                : offered.get(part).computeIfAbsent(IntBuffer.wrap(others), _ -> unbeaten(part, others));
    }

    private List<Offer> unbeaten(int part, int[] others) {
        List<Menu.Dish> dishes = menus.get(part).dishes();
        List<Offer> found = new ArrayList<>();
        Staircase kept = new Staircase();
        for (int d : contenders.get(part)) {
            int beta = Menu.sumOfLeast(others, dishes.get(d).profile());
            if (kept.admits(dishes.get(d).impact(), beta)) {
                found.add(new Offer(d, beta));
            }
        }
        return found;
    }

    private static List<Meal> sweep(List<Meal> meals) {
        Staircase kept = new Staircase();
        List<Meal> sorted = new ArrayList<>(meals);
        Collections.sort(sorted);
        sorted.removeIf(meal -> !kept.admits(meal.impact(), meal.beta()));
        return sorted;
    }

    /** The best index for each impact among the plans seen so far, which come from the cheapest. */
    private static final class Staircase {
        private double[] impacts = new double[16];
        private int[] betas = new int[16];
        private int size;

        /** Whether no plan so far is as good in both, in which case it is noted. */
        boolean admits(double impact, int beta) {
            int found = Arrays.binarySearch(impacts, 0, size, impact);
            int below = found >= 0 ? found : -found - 2;
            if (below >= 0 && betas[below] >= beta) {
                return false;
            }
            int at = found >= 0 ? found : below + 1;
            int end = at;
            while (end < size && betas[end] <= beta) {
                end++;
            }
            if (size == impacts.length) {
                impacts = Arrays.copyOf(impacts, 2 * size);
                betas = Arrays.copyOf(betas, 2 * size);
            }
            System.arraycopy(impacts, end, impacts, at + 1, size - end);
            System.arraycopy(betas, end, betas, at + 1, size - end);
            size += at + 1 - end;
            impacts[at] = impact;
            betas[at] = beta;
            return true;
        }
    }
}
