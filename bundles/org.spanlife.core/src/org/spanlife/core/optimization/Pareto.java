package org.spanlife.core.optimization;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Pareto fronts. */
public final class Pareto {
    /** An order in which no score is dominated by a later one. */
    public static final Comparator<Score> BEST_FIRST =
            Comparator.comparingDouble(Score::violation).thenComparing(Score::objectives, Arrays::compare);

    private Pareto() {}

    /** The items that no other dominates, ordered by their objectives. Of equals the first is kept. */
    public static <T> List<T> front(Collection<T> items, Function<T, Score> score) {
        List<T> front = new ArrayList<>();
        for (T item :
                items.stream().sorted(Comparator.comparing(score, BEST_FIRST)).toList()) {
            Score own = score.apply(item);
            if (front.stream().map(score).noneMatch(kept -> kept.dominates(own) || kept.equals(own))) {
                front.add(item);
            }
        }
        return front;
    }
}
