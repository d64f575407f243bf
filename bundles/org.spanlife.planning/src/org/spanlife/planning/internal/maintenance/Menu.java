package org.spanlife.planning.internal.maintenance;

import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
