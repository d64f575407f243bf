package org.spanlife.planning.internal.maintenance;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What can be done to one part: the choices that keep the part's own limits, from the cheapest. */
record Menu(List<Dish> dishes) {
    /**
     * One choice.
     *
     * @param point its decisions
     * @param violation how far it breaks the part's own limits
     * @param profile its mean index in each year from today
     */
    record Dish(double[] point, double cost, double losses, double impact, double violation, int[] profile) {}

    /** The places of the dishes, without those that a cheaper one with the same profile beats in impact too. */
    int[] contenders() {
        Map<IntBuffer, Double> leastImpact = new HashMap<>();
        IntStream.Builder places = IntStream.builder();
        for (int place = 0; place < dishes.size(); place++) {
            Dish dish = dishes.get(place);
            IntBuffer profile = IntBuffer.wrap(dish.profile());
            if (dish.impact() < leastImpact.getOrDefault(profile, Double.POSITIVE_INFINITY)) {
                leastImpact.put(profile, dish.impact());
                places.add(place);
            }
        }
        return places.build().toArray();
    }

    /** The place of the first dish with the least figure. */
    int least(ToDoubleFunction<Dish> figure) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int place = 0; place < dishes.size(); place++) {
            double own = figure.applyAsDouble(dishes.get(place));
            if (own < least) {
                best = place;
                least = own;
            }
        }
        return best;
    }

    /** −1 for a choice that it lacks. */
    int[] placesOf(List<double[]> choices) {
        Map<DoubleBuffer, Integer> places = new HashMap<>();
        for (int place = 0; place < dishes.size(); place++) {
            places.putIfAbsent(DoubleBuffer.wrap(dishes.get(place).point()), place);
        }
        return choices.stream()
                .mapToInt(choice -> places.getOrDefault(DoubleBuffer.wrap(choice), -1))
                .toArray();
    }

    static int sum(int[] profile) {
        int sum = 0;
        for (int index : profile) {
            sum += index;
        }
        return sum;
    }

    /** Lowers a profile to another wherever that is less. */
    static void lower(int[] least, int[] profile) {
        for (int year = 0; year < least.length; year++) {
            least[year] = Math.min(least[year], profile[year]);
        }
    }

    static int sumOfLeast(int[] first, int[] second) {
        int sum = 0;
        for (int year = 0; year < first.length; year++) {
            sum += Math.min(first[year], second[year]);
        }
        return sum;
    }
}
