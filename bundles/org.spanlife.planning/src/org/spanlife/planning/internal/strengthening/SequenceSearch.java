package org.spanlife.planning.internal.strengthening;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spanlife.core.model.intervention.Window;
import org.spanlife.core.optimization.Candidate;
import org.spanlife.core.optimization.Decision;
import org.spanlife.core.optimization.Optimizer;
import org.spanlife.core.optimization.Score;
import org.spanlife.core.optimization.SearchProblem;
import org.spanlife.core.run.Execution;
import org.spanlife.core.timeline.Ageing;
import org.spanlife.numerics.function.Range;
import org.spanlife.planning.internal.Appraisal;
import org.spanlife.planning.timeline.Action;
import org.spanlife.planning.timeline.Change;
import org.spanlife.planning.timeline.Job;
import org.spanlife.planning.timeline.Life;
import org.spanlife.planning.timeline.LifeCycle;
import org.spanlife.planning.timeline.Plan;
import org.spanlife.planning.timeline.Track;
import org.spanlife.planning.timeline.WeakestLink;

/**
 * The plans of one sequence on one part. A time is decided as a share of the action's window as the earlier actions
 * have shifted it, so every point of the search keeps the order and the windows wherever that can be done.
 */
record SequenceSearch(LifeCycle cycle, List<Ageing.Mode> modes, double highestBeta) {
    /** Years and sizes are chosen to this many parts of a unit, so that a plan can be written down exactly. */
    private static final double TENTHS = 10;

    /** A plan with the least index of each mode, and how far it is from the limits. */
    record Rated(Appraisal appraisal, String sequence, List<Double> least, double violation) {
        Score score() {
            return new Score(
                    DoubleStream.concat(
                                    least.stream().mapToDouble(index -> -index),
                                    DoubleStream.of(appraisal.operationCost()))
                            .toArray(),
                    violation);
        }

        Rated named(String name) {
            return new Rated(appraisal.named(name), sequence, least, violation);
        }
    }

    List<Rated> search(String sequence, List<Action> actions, Optimizer optimizer, Execution execution) {
        List<Decision> decisions = Collections.nCopies(
                actions.stream().mapToInt(action -> 1 + action.ranges().size()).sum(), Decision.real(0, 1));
        Function<double[], Rated> rate = point -> rate("", sequence, decode(point, actions));
        return optimizer
                .search(new SearchProblem(decisions, modes.size() + 1, rate.andThen(Rated::score)), execution)
                .front()
                .stream()
                .map(Candidate::decisions)
                .map(rate)
                .toList();
    }

    private Plan decode(double[] point, List<Action> actions) {
        List<Plan.Routine> routines = new ArrayList<>();
        int at = 0;
        double free = 0;
        for (Action largest : actions) {
            double share = point[at++];
            List<Double> sizes = new ArrayList<>();
            for (Range range : largest.ranges()) {
                double unit = range.upper() > 1000 ? 0.01 : TENTHS;
                sizes.add(Math.clamp(
                        Math.rint((range.lower() + point[at++] * (range.upper() - range.lower())) * unit) / unit,
                        range.lower(),
                        range.upper()));
            }
            Action action = largest.sized(sizes);
            double[] window = window(action.window(), free, tracks(new Plan.ForPart(routines, Optional.empty())));
            double first = Math.ceil(window[0] * TENTHS - Track.TOLERANCE);
            double year = Math.max(first, Math.rint(first + share * (Math.floor(window[1] * TENTHS) - first))) / TENTHS;
            routines.add(new Plan.Routine(action, year, OptionalDouble.empty()));
            free = year
                    + Math.max(
                            1 / TENTHS,
                            action.changes().stream()
                                    .mapToDouble(change -> change instanceof Change.Hold(double years) ? years : 0)
                                    .max()
                                    .orElse(0));
        }
        return new Plan(List.of(new Plan.ForPart(routines, Optional.empty())));
    }

    /** The years from the end of the last effect in which an action may start: up to the onset, or until a mode reaches the target. */
    private double[] window(Window kind, double free, List<Track> tracks) {
        double last = cycle.horizon() - 1 / TENTHS;
        if (free > last) {
            return new double[] {free, free};
        }
        double age = tracks.getFirst().ageAt(free);
        double onset = free + cycle.expected().getFirst().onset() - age;
        for (int m = 0; m < modes.size(); m++) {
            double gain = tracks.get(m).indexAt(free) - modes.get(m).curve().at(age);
            last = Math.min(
                    last, free + modes.get(m).curve().ageAt(cycle.target() - gain, age, age + cycle.horizon()) - age);
        }
        return new double[] {
            kind == Window.AFTER_ONSET ? Math.max(free, onset) : free,
            kind == Window.BEFORE_ONSET ? Math.min(last, onset) : last
        };
    }

    private List<Track> tracks(Plan.ForPart work) {
        List<Job> jobs = work.jobs(cycle.horizon());
        return IntStream.range(0, modes.size())
                .mapToObj(m -> new Track(modes.get(m).curve(), m, cycle.horizon(), jobs, Optional.empty()))
                .toList();
    }

    /** Follows a plan afresh, whatever made it. */
    Rated rate(String name, String sequence, Plan plan) {
        Life life = cycle.follow(plan);
        List<Track> tracks = tracks(plan.parts().getFirst());
        List<Double> least =
                tracks.stream().map(track -> Appraisal.round(track.least())).toList();
        double violation = life.misplaced()
                + life.shortfall()
                + plan.parts().getFirst().routines().stream()
                        .filter(routine -> routine.firstYear() >= cycle.horizon())
                        .count();
        for (Track track : tracks) {
            violation += Math.max(0, cycle.target() - Track.TOLERANCE - track.least());
            violation += track.jobs().stream()
                    .filter(job -> track.indexAt(job.year()) > track.indexBefore(job.year()) + Track.TOLERANCE)
                    .mapToDouble(
                            job -> Math.max(0, track.indexAt(job.year()) - Math.max(highestBeta, track.indexAt(0))))
                    .sum();
        }
        return new Rated(
                Appraisal.of(
                        name,
                        new Life(plan, life.tracks(), new WeakestLink(tracks), life.operation(), life.shortfall()),
                        Collections.min(least),
                        cycle),
                sequence,
                least,
                violation);
    }
}
