package org.spanlife.planning.internal.maintenance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.spanlife.core.run.CacheKey;
import org.spanlife.core.run.Execution;
import org.spanlife.planning.internal.Appraisal;
import org.spanlife.planning.internal.Memo;
import org.spanlife.planning.timeline.Track;

/** Appraises the choices for one part, each once and with no other part. */
final class PartScreen {
    /** Indices are kept as whole numbers of this size, which a processor compares and adds many at a time. */
    static final double GRAIN = 1e-5;

    private static final double HIGHEST = 40;
    /** Over all parts. */
    private static final int MOST_DISHES = 60_000;

    private static final int MOST_TRACKS = 5000;
    /** Fewer choices are appraised sooner than they are read from the cache. */
    private static final int WORTH_CACHING = 1000;
    /** A choice's numbers are so many figures, and then its profile if the part counts. */
    private static final int FIGURES = 4;

    private final Function<double[], Appraisal> appraiser;
    private final boolean counts;
    private final Limits limits;
    private final int[] highest;
    private final Memo<Menu.Dish> dishes;
    private final Memo<Track> tracks;

    /** @param counts whether the part's index counts toward the bridge's */
    PartScreen(Function<double[], Appraisal> appraiser, boolean counts, Limits limits) {
        this.appraiser = appraiser;
        this.counts = counts;
        this.limits = limits;
        highest = new int[limits.cycle().dates().remaining()];
        Arrays.fill(highest, (int) Math.round(HIGHEST / GRAIN));
        int parts = limits.cycle().parts().size();
        dishes = new Memo<>(MOST_DISHES / parts, choice -> dish(choice, numbers(choice)));
        tracks = new Memo<>(
                MOST_TRACKS / parts,
                choice -> appraiser.apply(choice).life().tracks().getFirst());
    }

    boolean counts() {
        return counts;
    }

    Track track(double[] choice) {
        return tracks.apply(choice);
    }

    Menu.Dish dish(double[] choice) {
        return dishes.apply(choice);
    }

    /**
     * Appraises many choices ahead of the search, unless an earlier run has.
     *
     * @param key of the choices, and of all that their figures depend on
     */
    void prepare(List<double[]> choices, CacheKey key, Execution execution) {
        if (choices.size() >= WORTH_CACHING) {
            double[][] rows = execution.kept(
                    key,
                    own -> own.map(choices.size(), i -> numbers(choices.get(i))).toArray(double[][]::new));
            for (int i = 0; i < rows.length; i++) {
                dishes.remember(choices.get(i), dish(choices.get(i), rows[i]));
            }
        }
    }

    Menu menu(List<double[]> choices, Execution execution) {
        return new Menu(execution.map(choices.size(), i -> dish(choices.get(i))).stream()
                .filter(dish -> dish.violation() == 0)
                .sorted(Comparator.comparingDouble(Menu.Dish::cost).thenComparingDouble(Menu.Dish::impact))
                .toList());
    }

    private double[] numbers(double[] choice) {
        Appraisal plan = appraiser.apply(choice);
        double[] means = counts ? plan.life().reliability().yearlyMeans() : new double[0];
        double[] numbers = Arrays.copyOf(
                new double[] {plan.operationCost(), plan.losses(), plan.operationImpact(), limits.ownViolation(plan)},
                FIGURES + means.length);
        System.arraycopy(means, 0, numbers, FIGURES, means.length);
        return numbers;
    }

    private Menu.Dish dish(double[] choice, double[] numbers) {
        int[] profile = counts ? new int[highest.length] : highest;
        for (int year = 0; counts && year < profile.length; year++) {
            profile[year] = (int) Math.round(Math.min(HIGHEST, numbers[FIGURES + year]) / GRAIN);
        }
        return new Menu.Dish(choice, numbers[0], numbers[1], numbers[2], numbers[3], profile);
    }
}
