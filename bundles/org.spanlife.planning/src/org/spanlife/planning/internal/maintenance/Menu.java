package org.spanlife.planning.internal.maintenance;

import java.util.List;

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
