package org.spanlife.planning.timeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanlife.core.model.intervention.Window;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.timeline.Activity;
import org.spanlife.core.timeline.Dates;
import org.spanlife.core.timeline.Remedy;
import org.spanlife.core.timeline.Wear;

/** Takes the mechanisms of a part through time and work, and notes what becomes of them. */
final class Walk {
    /** Work that would be due again sooner than this has not lifted the index off its target. */
    private static final double SHORTEST_RESPITE = 0.05;
    /** An index this little under its target is on it. */
    private static final double ROUNDING = 1e-10;

    final List<Stretch> stretches = new ArrayList<>();
    final List<Job> done = new ArrayList<>();

    /** A search only counts them, so their words wait until they are wanted. */
    final List<Supplier<String>> misplaced = new ArrayList<>();

    final Watch[] watches;
    /** For each watch, its least index from today. */
    final double[] least;

    private final List<Mechanism> mechanisms;
    private final Dates dates;
    private final List<Action> essential;
    /** For each watch, whether essential work can do no more for it. */
    private final boolean[] spent;

    private Wear[] wears;
    private double[] restored;
    private double year;

    /** The last action with its remedies, since a routine repeats it. */
    private Action repeated;

    private List<List<Remedy>> repeatedRemedies;
    /** Whether an index may be other than it was at the end of the last stretch from today. */
    private boolean jumped = true;
    /** Whether an index has been below its target. */
    private boolean below;
    /** Whether nothing else is wanted than that. */
    private boolean brief;

    /** A time in which nothing is done and no index turns. {@code restored} is each mechanism's last renewal. */
    record Stretch(double start, Wear[] wears, double[] restored) {}

    /** One mode of one mechanism. */
    record Watch(int mechanism, int mode, Mechanism.Limit limit) {
        double indexAfter(Wear[] wears, double years) {
            return wears[mechanism].indexAfter(mode, years);
        }
    }

    Walk(List<Mechanism> mechanisms, Dates dates, List<Action> essential) {
        this.mechanisms = mechanisms;
        this.dates = dates;
        this.essential = essential;
        wears = new Wear[mechanisms.size()];
        int count = 0;
        for (int m = 0; m < wears.length; m++) {
            wears[m] = mechanisms.get(m).start();
            count += mechanisms.get(m).limits().size();
        }
        watches = new Watch[count];
        for (int m = 0, at = 0; m < wears.length; m++) {
            List<Mechanism.Limit> limits = mechanisms.get(m).limits();
            for (int mode = 0; mode < limits.size(); mode++) {
                watches[at++] = new Watch(m, mode, limits.get(mode));
            }
        }
        restored = new double[wears.length];
        spent = new boolean[watches.length];
        least = new double[watches.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
    }

    /** Replays the past and then follows the plan, each in order of time. Planned work goes before essential work of the same moment. */
    Walk through(List<Job> past, List<Job> planned, double horizon) {
        follow(past, horizon, false);
        advance(dates.today(), false);
        follow(planned, horizon, true);
        advance(horizon, true);
        return this;
    }

    /** Whether no index goes below its target under some jobs. It stops as soon as one does, and notes nothing. */
    boolean staysAbove(List<Job> past, List<Job> planned) {
        brief = true;
        return !through(past, planned, dates.horizon()).below;
    }

    private void follow(List<Job> jobs, double horizon, boolean ahead) {
        for (int first = 0, end = 1;
                first < jobs.size() && jobs.get(first).year() < horizon && !(brief && below);
                first = end++) {
            while (end < jobs.size() && jobs.get(end).year() == jobs.get(first).year()) {
                end++;
            }
            advance(jobs.get(first).year(), ahead);
            List<List<Remedy>> remedies = List.of();
            for (int j = first; j < end; j++) {
                Job job = jobs.get(j);
                List<List<Remedy>> own = remedies(job.action(), ahead && isInWindow(job.action()));
                remedies = j == first ? own : together(remedies, own);
                if (ahead) {
                    done.add(job.year() == year ? job : new Job(year, job.action()));
                }
            }
            adopt(treated(remedies), remedies);
        }
    }

    private void advance(double until, boolean ahead) {
        while (year < until && !(brief && below)) {
            double span = until - year;
            for (Wear wear : wears) {
                span = Math.min(span, wear.steadyFor());
            }
            int due = -1;
            for (int w = 0; ahead && !essential.isEmpty() && w < watches.length; w++) {
                double years = spent[w] ? Double.POSITIVE_INFINITY : yearsUntilDue(watches[w], wears, span);
                if (years <= span && year + years < until - Track.TOLERANCE / 1000) {
                    due = w;
                    span = years;
                }
            }
            if (span > 0) {
                pass(span, ahead);
                year = span == until - year ? until : year + span;
            }
            if (due >= 0) {
                doEssential(due);
            }
        }
    }

    private void pass(double span, boolean ahead) {
        if (!brief) {
            stretches.add(new Stretch(year, wears, restored));
        }
        for (int w = 0; ahead && w < watches.length; w++) {
            double end = watches[w].indexAfter(wears, span);
            least[w] = Math.min(least[w], jumped ? Math.min(watches[w].indexAfter(wears, 0), end) : end);
            below |= least[w] < watches[w].limit().target() - Track.TOLERANCE;
        }
        jumped = !ahead;
        wears = after(wears, span);
    }

    private static Wear[] after(Wear[] from, double years) {
        Wear[] later = new Wear[from.length];
        for (int m = 0; m < later.length; m++) {
            later[m] = from[m].after(years);
        }
        return later;
    }

    /** When, within a steady span, an index goes below its target; infinite if it does not. */
    static double yearsUntilDue(Watch watch, Wear[] wears, double span) {
        double target = watch.limit().target();
        if (watch.indexAfter(wears, 0) < target - Track.TOLERANCE) {
            return 0;
        }
        return watch.indexAfter(wears, span) < target - ROUNDING
                ? Math.max(0, wears[watch.mechanism()].yearsUntil(watch.mode(), target, span))
                : Double.POSITIVE_INFINITY;
    }

    /** Does the first essential work that acts on the mechanism, unless it would be of no use. */
    private void doEssential(int due) {
        Watch watch = watches[due];
        for (Action action : essential) {
            if (!mechanisms.get(watch.mechanism()).response().apply(action).isEmpty()) {
                List<List<Remedy>> remedies = remedies(action, false);
                Wear[] mended = treated(remedies);
                boolean lifted = givesRespite(watch, mended);
                if (lifted
                        || watch.indexAfter(mended, 0) > watch.indexAfter(wears, 0) + Track.TOLERANCE
                                && !justDone(action)) {
                    done.add(new Job(year, action));
                    adopt(mended, remedies);
                    if (lifted) {
                        return;
                    }
                }
                break;
            }
        }
        spent[due] = true;
    }

    private boolean justDone(Action action) {
        return !done.isEmpty()
                && done.getLast().action() == action
                && year - done.getLast().year() < SHORTEST_RESPITE;
    }

    private static boolean givesRespite(Watch watch, Wear[] mended) {
        return yearsUntilDue(watch, mended, Math.min(SHORTEST_RESPITE, mended[watch.mechanism()].steadyFor()))
                == Double.POSITIVE_INFINITY;
    }

    /** What an action does to each mechanism. Work that is in its window is of no use to a second mechanism that is outside it. */
    private List<List<Remedy>> remedies(Action action, boolean byWindow) {
        if (action == repeated && !byWindow) {
            return repeatedRemedies;
        }
        List<List<Remedy>> remedies = new ArrayList<>(wears.length);
        for (int m = 0; m < wears.length; m++) {
            boolean ofUse = !byWindow || mechanisms.get(m).limits().isEmpty() || fits(action.window(), wears[m]);
            remedies.add(ofUse ? mechanisms.get(m).response().apply(action) : List.of());
        }
        repeated = byWindow ? null : action;
        repeatedRemedies = remedies;
        return remedies;
    }

    private static List<List<Remedy>> together(List<List<Remedy>> some, List<List<Remedy>> more) {
        return IntStream.range(0, some.size())
                .mapToObj(m -> Stream.concat(some.get(m).stream(), more.get(m).stream())
                        .sorted(Remedy.ORDER)
                        .toList())
                .toList();
    }

    private Wear[] treated(List<List<Remedy>> remedies) {
        Wear[] mended = new Wear[wears.length];
        for (int m = 0; m < mended.length; m++) {
            mended[m] = wears[m];
            List<Remedy> own = remedies.get(m);
            for (int r = 0; r < own.size(); r++) {
                mended[m] = mended[m].treated(own.get(r)).orElse(mended[m]);
            }
        }
        return mended;
    }

    private void adopt(Wear[] mended, List<List<Remedy>> remedies) {
        for (int m = 0; m < mended.length; m++) {
            if (mended[m] != wears[m]
                    && remedies.get(m).getFirst() instanceof Remedy.Renew renew
                    && wears[m].treated(renew).isPresent()) {
                restored = restored.clone();
                restored[m] = year;
            }
        }
        wears = mended;
        jumped = true;
        for (int w = 0; w < watches.length; w++) {
            spent[w] = spent[w] && !givesRespite(watches[w], wears);
        }
    }

    private static boolean fits(Window window, Wear wear) {
        return switch (window) {
            case ANY -> true;
            case AFTER_ONSET -> wear.age() >= wear.onset() - Track.TOLERANCE;
            case BEFORE_ONSET -> wear.age() <= wear.onset() + Track.TOLERANCE;
        };
    }

    /** Judges planned work by the mechanism that is nearest to its target, and notes it if it is misplaced. */
    private boolean isInWindow(Action action) {
        if (action.window() == Window.ANY || action.activity().phase() == Activity.Phase.ESSENTIAL) {
            return false;
        }
        Wear wear = wears[governing(action, mechanisms, watches, wears)];
        if (!fits(action.window(), wear)) {
            double when = year;
            misplaced.add(() ->
                    "'" + action.activity().name() + "' in " + dates.phrase(when) + " is outside its window, which "
                            + (action.window() == Window.AFTER_ONSET ? "opens" : "closes")
                            + " when the decline sets in at an age of " + Numbers.format(wear.onset()) + " years");
        }
        return fits(action.window(), wear);
    }

    /** Of the mechanisms that an action acts on, the one whose index is nearest to its target; else the first. */
    static int governing(Action action, List<Mechanism> mechanisms, Watch[] watches, Wear[] wears) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (Watch watch : watches) {
            double margin = watch.indexAfter(wears, 0) - watch.limit().target();
            if (margin < least
                    && !mechanisms
                            .get(watch.mechanism())
                            .response()
                            .apply(action)
                            .isEmpty()) {
                nearest = watch.mechanism();
                least = margin;
            }
        }
        return nearest;
    }
}
