package org.spanlife.core.optimization;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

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
        List<T> front = new ArrayList<>();
        List<Score> kept = new ArrayList<>();
        List<Map.Entry<Score, T>> scored = new ArrayList<>(items.size());
        items.forEach(item -> scored.add(Map.entry(score.apply(item), item)));
        scored.sort(Map.Entry.comparingByKey(BEST_FIRST));
        for (Map.Entry<Score, T> each : scored) {
            int rival = kept.size() - 1;
            // Equals are neighbours in this order.
            boolean repeats = rival >= 0 && kept.get(rival).equals(each.getKey());
            while (!repeats && rival >= 0 && !kept.get(rival).dominates(each.getKey())) {
                rival--;
            }
            if (rival < 0) {
                kept.add(each.getKey());
                front.add(each.getValue());
            }
        }
        return front;
    }
}
