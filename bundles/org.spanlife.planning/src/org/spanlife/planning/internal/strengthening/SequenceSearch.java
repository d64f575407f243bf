package org.spanlife.planning.internal.strengthening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spanlife.core.model.intervention.Window;
import org.spanlife.core.optimization.Decision;
import org.spanlife.core.optimization.Optimizer;
import org.spanlife.core.optimization.Score;
import org.spanlife.core.optimization.SearchProblem;
import org.spanlife.core.run.Execution;
import org.spanlife.core.timeline.Event;
import org.spanlife.core.timeline.Valuation;
import org.spanlife.numerics.function.Range;
import org.spanlife.planning.internal.Appraisal;
import org.spanlife.planning.internal.LocalSearch;
import org.spanlife.planning.internal.Memo;
import org.spanlife.planning.timeline.Action;
import org.spanlife.planning.timeline.Job;
import org.spanlife.planning.timeline.Life;
import org.spanlife.planning.timeline.LifeCycle;
import org.spanlife.planning.timeline.Mechanism;
import org.spanlife.planning.timeline.Part;
import org.spanlife.planning.timeline.Plan;
import org.spanlife.planning.timeline.Track;

/**
 * The plans of one sequence on one part. A time is decided as a share of the action's window as the earlier actions
 * have shifted it, so every point of the search keeps the order and the windows wherever that can be done.
 *
 * @param actions those that the digits 1 to 4 stand for
 * @param resized by their ids, the actions in other sizes
 */
record SequenceSearch(
        LifeCycle cycle, List<Action> actions, double highestBeta, Track idle, Map<String, Memo<Action>> resized) {
    /** Years and sizes are chosen to this many parts of a unit, so that a plan can be written down exactly. */
    private static final double TENTHS = 10;

    private static final int POLISH_PER_PLAN = 40;
    private static final int MOST_SIZES_KEPT = 10_000;

    /** A plan with the least index of each mode, and how far it is from the limits. */
    record Rated(Appraisal appraisal, String sequence, List<Double> least, double violation) {
        Score score() {
            double[] objectives = new double[least.size() + 1];
            Arrays.setAll(objectives, m -> m < least.size() ? -least.get(m) : appraisal.operationCost());
            return new Score(objectives, violation);
        }

        Rated named(String name) {
            return new Rated(appraisal.named(name), sequence, least, violation);
        }
    }

    SequenceSearch(LifeCycle cycle, List<Action> actions, double highestBeta) {
        this(
                cycle,
                actions,
                highestBeta,
                cycle.parts().getFirst().track(List.of(), cycle.dates()),
                actions.stream().collect(Collectors.toMap(Action::id, SequenceSearch::sizesOf, (first, _) -> first)));
    }

    private static Memo<Action> sizesOf(Action action) {
        return new Memo<>(
                MOST_SIZES_KEPT,
                sizes -> action.sized(Arrays.stream(sizes).boxed().toList()));
    }

    Part part() {
        return cycle.parts().getFirst();
    }

    private List<Action> actionsOf(String sequence) {
        List<Action> chosen = new ArrayList<>(sequence.length());
        for (int i = 0; i < sequence.length(); i++) {
            chosen.add(actions.get(sequence.charAt(i) - '1'));
        }
        return chosen;
    }

    /** The number of years and sizes to choose. */
    int decisions(String sequence) {
        return actionsOf(sequence).stream()
                .mapToInt(action -> 1 + action.ranges().size())
                .sum();
    }

    /** The search over a sequence, by some score of its plans. */
    SearchProblem problem(String sequence, int objectives, Function<Rated, Score> score, List<double[]> starts) {
        return new SearchProblem(
                Collections.nCopies(decisions(sequence), Decision.real(0, 1)),
                objectives,
                point -> score.apply(rate(sequence, point)),
                starts,
                UnaryOperator.identity());
    }

    /** The points of a sequence's front, each improved by a local search. */
    List<double[]> front(String sequence, Optimizer optimizer, Execution execution) {
        SearchProblem problem = problem(sequence, part().modes().size() + 1, Rated::score, List.of());
        return optimizer.search(problem, execution).front().stream()
                .map(found ->
                        LocalSearch.improve(problem, found, POLISH_PER_PLAN).decisions())
                .toList();
    }

    /** No plan of the sequence can spend less: each action in its cheapest sizes, as early or as late as can be. */
    double leastCost(String sequence) {
        return actionsOf(sequence).stream()
                .filter(action -> action.life().isEmpty())
                .map(action ->
                        action.sized(action.ranges().stream().map(Range::lower).toList()))
                .mapToDouble(action -> IntStream.of(cycle.dates().today(), cycle.horizon())
                        .mapToDouble(year -> cycle.accounts()
                                .total(
                                        Valuation.Measure.COST,
                                        List.of(new Event(year, action.activity(), part().name(), 1))))
                        .min()
                        .orElseThrow())
                .sum();
    }

    Rated rate(String sequence, double[] point) {
        List<Plan.Routine> routines = new ArrayList<>();
        List<Job> jobs = new ArrayList<>();
        int at = 0;
        double free = cycle.dates().today();
        for (Action largest : actionsOf(sequence)) {
            double share = point[at++];
            Action action = sized(largest, point, at);
            at += largest.ranges().size();
            double[] window = window(action, free, jobs.isEmpty() ? idle : part().track(jobs, cycle.dates()));
            double first = Math.ceil(window[0] * TENTHS - Track.TOLERANCE);
            double year = Math.max(first, Math.rint(first + share * (Math.floor(window[1] * TENTHS) - first))) / TENTHS;
            routines.add(new Plan.Routine(action, year, OptionalDouble.empty()));
            jobs.add(new Job(year, action));
            free = year + Math.max(1 / TENTHS, action.protectsFor());
        }
        return rate("", sequence, routines);
    }

    /** In the sizes that a point has from this place on. */
    private Action sized(Action largest, double[] point, int first) {
        double[] sizes = new double[largest.ranges().size()];
        for (int i = 0; i < sizes.length; i++) {
            Range range = largest.ranges().get(i);
            double unit = range.upper() > 1000 ? 0.01 : TENTHS;
            double size = range.lower() + point[first + i] * (range.upper() - range.lower());
            sizes[i] = Math.clamp(Math.rint(size * unit) / unit, range.lower(), range.upper());
        }
        return resized.get(largest.id()).apply(sizes);
    }

    /** The years from the end of the last effect in which an action may start: up to the onset, or until a mode reaches the target. */
    private double[] window(Action action, double free, Track track) {
        double end = cycle.horizon() - 1 / TENTHS;
        if (free > end) {
            return new double[] {free, free};
        }
        double onset = track.onsetFor(action, free);
        double last = Math.min(end, track.reachesTarget(free));
        return new double[] {
            action.window() == Window.AFTER_ONSET ? Math.max(free, onset) : free,
            action.window() == Window.BEFORE_ONSET ? Math.min(last, onset) : last
        };
    }

    /** A plan that the search did not make, under the digits of its actions. */
    Rated rate(String name, List<Plan.Routine> routines) {
        List<String> ids = actions.stream().map(Action::id).toList();
        String digits = new Plan.ForPart(routines, Optional.empty())
                .jobs(cycle.horizon()).stream()
                        .map(job -> ids.contains(job.action().id())
                                ? String.valueOf(ids.indexOf(job.action().id()) + 1)
                                : "+")
                        .collect(Collectors.joining());
        return rate(name, digits.isEmpty() ? "none" : digits, routines);
    }

    private Rated rate(String name, String sequence, List<Plan.Routine> routines) {
        Life life = cycle.follow(new Plan(List.of(new Plan.ForPart(routines, Optional.empty()))));
        Track track = life.tracks().getFirst();
        List<Mechanism.Limit> limits = track.limits();
        List<Double> least = new ArrayList<>();
        double violation = life.misplaced() + life.shortfall();
        for (Plan.Routine routine : routines) {
            violation += routine.firstYear() >= cycle.horizon() ? 1 : 0;
        }
        for (int limit = 0; limit < limits.size(); limit++) {
            least.add(Appraisal.round(track.least(limit)));
            violation += Math.max(0, limits.get(limit).target() - Track.TOLERANCE - track.least(limit));
            for (Job job : track.jobs()) {
                double after = track.indexAt(limit, job.year());
                if (after > track.indexAt(limit, Math.max(0, Math.nextDown(job.year()))) + Track.TOLERANCE) {
                    violation += Math.max(0, after - Math.max(highestBeta, track.indexAt(limit, 0)));
                }
            }
        }
        return new Rated(Appraisal.of(name, life, Appraisal.round(track.least()), cycle), sequence, least, violation);
    }
}
