package org.spanlife.planning.timeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.spanlife.core.model.intervention.Window;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.timeline.Course;
import org.spanlife.core.timeline.PerformanceCurve;

/** One performance curve followed through a life of interventions. Times are exact, not rounded to years. */
public final class Track implements Course {
    /** Times closer than this are the same, and an index this near its target is on it. */
    public static final double TOLERANCE = 1e-7;

    private static final int MOST_TRIGGERED = 1000;
    /** Stands for a curve that is the lowest of all modes, which gains only what all of them do. */
    private static final int LOWEST = -1;

    private final PerformanceCurve curve;
    private final double horizon;
    private final int mode;
    private final List<String> misplaced = new ArrayList<>();
    private final List<Stretch> stretches = new ArrayList<>();
    private final List<Job> done = new ArrayList<>();
    private double year;
    private double age;
    private double gain;
    private double heldUntil;
    private double restored;
    private double least;

    /** A time in which nothing is done and the curve has no kink. */
    private record Stretch(double start, double age, boolean ageing, double gain, double restored) {
        double ageAt(double year) {
            return ageing ? age + year - start : age;
        }
    }

    /** Work that is done whenever the index falls to a level. */
    public record Trigger(double level, Action action) {}

    /** Follows a curve through planned jobs, given in order of time. A planned job goes before a triggered one of the same moment. */
    public Track(PerformanceCurve curve, double horizon, List<Job> planned, Optional<Trigger> trigger) {
        this(curve, LOWEST, horizon, planned, trigger);
    }

    /** The same for the curve of one failure mode, by its number among the part's. */
    public Track(PerformanceCurve curve, int mode, double horizon, List<Job> planned, Optional<Trigger> trigger) {
        this.mode = mode;
        this.curve = curve;
        this.horizon = horizon;
        least = curve.at(0);
        // Nothing can restore a component that is below the level when new.
        Trigger usable =
                trigger.filter(each -> least > each.level() + TOLERANCE).orElse(null);
        for (Job job : planned) {
            if (job.year() < horizon) {
                advance(job.year(), usable, planned.size());
                checkWindow(job.action());
                apply(job.action());
            }
        }
        advance(horizon, usable, planned.size());
    }

    private void advance(double until, Trigger trigger, int plannedCount) {
        while (year < until) {
            if (heldUntil > year) {
                stretches.add(new Stretch(year, age, false, gain, restored));
                year = Math.min(heldUntil, until);
                continue;
            }
            boolean reachesOnset = age < curve.onset() && curve.onset() - age < until - year;
            double endAge = reachesOnset ? curve.onset() : age + until - year;
            double due = trigger == null || done.size() > plannedCount + MOST_TRIGGERED
                    ? Double.POSITIVE_INFINITY
                    : curve.ageAt(trigger.level() - gain, age, endAge);
            boolean triggered = year + due - age < until - TOLERANCE / 1000;
            stretches.add(new Stretch(year, age, true, gain, restored));
            year = triggered ? year + due - age : reachesOnset ? year + endAge - age : until;
            age = triggered ? due : endAge;
            least = Math.min(least, curve.at(age) + gain);
            if (triggered && trigger != null) {
                apply(trigger.action());
            }
        }
    }

    private void checkWindow(Action action) {
        boolean early = action.window() == Window.AFTER_ONSET && age < curve.onset() - TOLERANCE;
        if (early || action.window() == Window.BEFORE_ONSET && age > curve.onset() + TOLERANCE) {
            misplaced.add("'" + action.activity().name() + "' in year " + Numbers.format(year)
                    + " is outside its window, which " + (early ? "opens" : "closes")
                    + " when the decline sets in at an age of " + Numbers.format(curve.onset()) + " years");
        }
    }

    /** The planned jobs that were outside their windows, in words. */
    public List<String> misplaced() {
        return misplaced;
    }

    private void apply(Action action) {
        done.add(new Job(year, action));
        for (Change change : action.changes()) {
            switch (change) {
                case Change.Hold(double years) -> heldUntil = Math.max(heldUntil, year + years);
                case Change.Gain(double amount) ->
                    gain = Math.max(gain, Math.min(gain + amount, curve.at(0) - curve.at(age)));
                case Change.Plates(List<Double> gains) ->
                    gain = mode == LOWEST ? Collections.min(gains) : gains.get(mode);
                case Change.Reset(boolean renews) -> {
                    age = renews ? 0 : Math.min(age, curve.onset());
                    gain = 0;
                    heldUntil = year;
                    restored = year;
                }
            }
        }
    }

    /** The jobs done, planned and triggered, in order of time. */
    public List<Job> jobs() {
        return done;
    }

    /** The least index at any time. */
    public double least() {
        return least;
    }

    /** The years at which the index jumps or changes its slope, from 0. */
    public double[] breaks() {
        double[] starts = new double[stretches.size()];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = stretches.get(i).start();
        }
        return starts;
    }

    /** Whether the index is a straight line between breaks. */
    public boolean isStraight() {
        return curve.isBilinear();
    }

    @Override
    public double horizon() {
        return horizon;
    }

    @Override
    public double ageAt(double when) {
        return stretchAt(when).ageAt(when);
    }

    @Override
    public double indexAt(double when) {
        Stretch stretch = stretchAt(when);
        return curve.at(stretch.ageAt(when)) + stretch.gain();
    }

    /** The index just before whatever is done in that year. */
    public double indexBefore(double when) {
        return indexAt(Math.max(0, Math.nextDown(when)));
    }

    @Override
    public double lastRestoredAt(double when) {
        return stretchAt(when).restored();
    }

    private Stretch stretchAt(double when) {
        int low = 0;
        int high = stretches.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (stretches.get(middle).start() <= when) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return stretches.get(low);
    }
}
