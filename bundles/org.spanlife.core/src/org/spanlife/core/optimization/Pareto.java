package org.spanlife.core.optimization;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Pareto fronts.
 *
 * @since 1.0
 */
public final class Pareto {
    /** An order in which no score is dominated by a later one. */
    public static final Comparator<Score> BEST_FIRST = (one, other) -> {
        int order = Double.compare(one.violation(), other.violation());
        return order != 0 ? order : Arrays.compare(one.objectives(), other.objectives());
    };

    private Pareto() {}

    /** The items that no other dominates, ordered by their objectives. Of equals the first is kept. */
    public static <T> List<T> front(Collection<T> items, Function<T, Score> score) {
        List<Map.Entry<Score, T>> scored = new ArrayList<>(items.size());
        items.forEach(item -> scored.add(Map.entry(score.apply(item), item)));
        scored.sort(Map.Entry.comparingByKey(BEST_FIRST));
        List<T> front = new ArrayList<>();
        Predicate<Score> admits = scored.isEmpty() || scored.getFirst().getKey().objectives().length != 3
                ? byComparing()
                : byStaircase(scored.getFirst().getKey().violation());
        for (Map.Entry<Score, T> each : scored) {
            if (admits.test(each.getKey())) {
                front.add(each.getValue());
            }
        }
        return front;
    }

    /** Takes scores best first, and tells whether each is on the front. */
    private static Predicate<Score> byComparing() {
        List<Score> kept = new ArrayList<>();
        return score -> {
            int rival = kept.size() - 1;
            // Equals are neighbours in this order.
            boolean repeats = rival >= 0 && kept.get(rival).equals(score);
            while (!repeats && rival >= 0 && !kept.get(rival).dominates(score)) {
                rival--;
            }
            return rival < 0 && kept.add(score);
        };
    }

    /** The same for three objectives, from the least third for each second so far. */
    private static Predicate<Score> byStaircase(double leastViolation) {
        NavigableMap<Double, Double> steps = new TreeMap<>();
        return score -> {
            // Adding 0 makes −0 the same key as 0.
            Double second = score.objectives()[1] + 0.0;
            double third = score.objectives()[2];
            Map.Entry<Double, Double> step = steps.floorEntry(second);
            if (score.violation() > leastViolation || step != null && step.getValue() <= third) {
                return false;
            }
            NavigableMap<Double, Double> later = steps.tailMap(second, true);
            while (!later.isEmpty() && later.firstEntry().getValue() >= third) {
                later.pollFirstEntry();
            }
            steps.put(second, third);
            return true;
        };
    }
}
