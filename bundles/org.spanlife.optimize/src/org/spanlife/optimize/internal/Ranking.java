package org.spanlife.optimize.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.spanlife.core.optimization.Pareto;
import org.spanlife.core.optimization.Score;

/** NSGA-II's choice of survivors: by fronts of constrained domination, then by crowding within a front. */
final class Ranking {
    /** A survivor, by its index among the scores. */
    record Standing(int index, int front, double crowding) {}

    private Ranking() {}

    /** The best {@code count}. A score that repeats another comes after all the rest. */
    static List<Standing> best(Score[] scores, int count) {
        List<Standing> survivors = new ArrayList<>(count);
        List<List<Integer>> fronts = fronts(scores);
        for (int rank = 0; rank < fronts.size() && survivors.size() < count; rank++) {
            List<Integer> front = fronts.get(rank);
            Crowding crowding = new Crowding(
                    front.stream().map(index -> scores[index].objectives()).toArray(double[][]::new));
            crowding.thinTo(count - survivors.size());
            for (int i = 0; i < front.size(); i++) {
                if (crowding.isKept(i)) {
                    survivors.add(new Standing(front.get(i), rank, crowding.distance(i)));
                }
            }
        }
        return survivors;
    }

    /** In sorted order nothing is dominated by what follows, so each score joins the first front that does not dominate it (Zhang et al., 2015). */
    private static List<List<Integer>> fronts(Score[] scores) {
        Integer[] order = new Integer[scores.length];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, Comparator.comparing(index -> scores[index], Pareto.BEST_FIRST));
        List<List<Integer>> fronts = new ArrayList<>();
        List<Integer> repeats = new ArrayList<>();
        for (int i = 0; i < order.length; i++) {
            Score score = scores[order[i]];
            if (i > 0 && score.equals(scores[order[i - 1]])) {
                repeats.add(order[i]);
                continue;
            }
            int rank = 0;
            while (rank < fronts.size() && isDominated(score, fronts.get(rank), scores)) {
                rank++;
            }
            if (rank == fronts.size()) {
                fronts.add(new ArrayList<>());
            }
            fronts.get(rank).add(order[i]);
        }
        if (!repeats.isEmpty()) {
            fronts.add(repeats);
        }
        return fronts;
    }

    private static boolean isDominated(Score score, List<Integer> front, Score[] scores) {
        // With two objectives, the latest member has the least second objective and so decides alone.
        int first = score.objectives().length <= 2 ? front.size() - 1 : 0;
        for (int i = front.size() - 1; i >= first; i--) {
            if (scores[front.get(i)].dominates(score)) {
                return true;
            }
        }
        return false;
    }
}
