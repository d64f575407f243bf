package org.spanlife.optimize.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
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
        List<Front> fronts = new ArrayList<>();
        List<Integer> repeats = new ArrayList<>();
        for (int i = 0; i < order.length; i++) {
            Score score = scores[order[i]];
            if (i > 0 && score.equals(scores[order[i - 1]])) {
                repeats.add(order[i]);
            } else {
                frontFor(score, fronts).add(order[i], score);
            }
        }
        return Stream.concat(fronts.stream().map(front -> front.members), Stream.of(repeats))
                .filter(members -> !members.isEmpty())
                .toList();
    }

    private static Front frontFor(Score score, List<Front> fronts) {
        for (Front front : fronts) {
            if (!front.dominates(score)) {
                return front;
            }
        }
        fronts.add(new Front(score.violation()));
        return fronts.getLast();
    }

    /** Scores of which none dominates another, so that they share their violation. */
    private static final class Front {
        private final List<Integer> members = new ArrayList<>();
        private final double violation;
        private double[][] objectives = new double[8][];

        Front(double violation) {
            this.violation = violation;
        }

        void add(int index, Score score) {
            if (members.size() == objectives.length) {
                objectives = Arrays.copyOf(objectives, 2 * objectives.length);
            }
            objectives[members.size()] = score.objectives();
            members.add(index);
        }

        /** For a score that comes after all members in the sorted order, and so is no better in the first objective. */
        boolean dominates(Score score) {
            if (violation < score.violation()) {
                return true;
            }
            double[] own = score.objectives();
            // With two objectives, the latest member has the least second objective and so decides alone.
            int first = own.length <= 2 ? members.size() - 1 : 0;
            for (int member = members.size() - 1; member >= first; member--) {
                double[] rival = objectives[member];
                int m = own.length - 1;
                while (m > 0 && rival[m] <= own[m]) {
                    m--;
                }
                if (m <= 0) {
                    return true;
                }
            }
            return false;
        }
    }
}
