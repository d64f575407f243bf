package org.spanlife.planning.internal.maintenance;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.spanlife.core.optimization.Decision;
import org.spanlife.core.timeline.Dates;
import org.spanlife.planning.model.MaintenanceStudy;
import org.spanlife.planning.timeline.Action;
import org.spanlife.planning.timeline.Part;
import org.spanlife.planning.timeline.Plan;

/** The plans searched, as four decisions per part: preventive option (0 for none), first year, period, essential option. */
record PlanSpace(int horizon, int earliestStart, int latestStart, int shortestPeriod, int longestPeriod) {
    private static final int PER_PART = 4;
    private static final int FIRST_CALENDAR_YEAR = 1000;

    static PlanSpace of(MaintenanceStudy study, Dates dates) {
        int last = dates.horizon() - 1;
        return new PlanSpace(
                dates.horizon(),
                yearOf(study.getEarliestStart(), dates),
                study.isSetLatestStart() ? Math.min(yearOf(study.getLatestStart(), dates), last) : last,
                study.getShortestPeriod(),
                study.getLongestPeriod());
    }

    /** No study is as long as a calendar year is high, so a setting can be either that or a number of years from today. */
    private static int yearOf(int setting, Dates dates) {
        return dates.opened() > 0 && setting >= FIRST_CALENDAR_YEAR
                ? setting - dates.opened()
                : dates.today() + setting;
    }

    /** The distinct choices for one part, or an even sample of about {@code most}. */
    List<double[]> choices(Part part, int most) {
        Set<DoubleBuffer> choices = new LinkedHashSet<>();
        int essentials = Math.max(1, part.essential().size());
        double all = (double) part.preventive().size()
                * essentials
                * (latestStart - earliestStart + 1)
                * (longestPeriod - shortestPeriod + 1);
        int stride = (int) Math.max(1, Math.ceil(Math.sqrt(all / Math.max(1, most))));
        for (int essential = 0; essential < essentials; essential++) {
            choices.add(DoubleBuffer.wrap(canonical(new double[] {0, 0, 0, essential})));
            for (int option = 1; option <= part.preventive().size(); option++) {
                for (int first = earliestStart; first <= latestStart; first += stride) {
                    for (int period = shortestPeriod; period <= longestPeriod; period += stride) {
                        choices.add(DoubleBuffer.wrap(canonical(new double[] {option, first, period, essential})));
                    }
                }
            }
        }
        return choices.stream().map(DoubleBuffer::array).toList();
    }

    /** Some choices for a part, and after them those in some points that are not among them. */
    static List<double[]> withChoicesOf(List<double[]> points, int part, List<double[]> choices) {
        return Stream.concat(choices.stream(), points.stream().map(point -> choice(point, part)))
                .map(DoubleBuffer::wrap)
                .distinct()
                .map(DoubleBuffer::array)
                .toList();
    }

    /** The decisions of a point for one part. */
    static double[] choice(double[] point, int part) {
        return Arrays.copyOfRange(point, part * PER_PART, (part + 1) * PER_PART);
    }

    List<Decision> decisions(List<Part> parts) {
        List<Decision> decisions = new ArrayList<>();
        for (Part part : parts) {
            decisions.addAll(List.of(
                    Decision.choice(part.preventive().size() + 1),
                    Decision.integer(earliestStart, latestStart),
                    Decision.integer(shortestPeriod, longestPeriod),
                    Decision.choice(Math.max(1, part.essential().size()))));
        }
        return decisions;
    }

    /** Gives decisions that have no bearing on the plan one fixed value. */
    double[] canonical(double[] point) {
        double[] same = point.clone();
        for (int at = 0; at < same.length; at += PER_PART) {
            if (same[at] == 0) {
                same[at + 1] = (earliestStart + latestStart) / 2;
            }
            if (same[at] == 0 || same[at + 1] + same[at + 2] >= horizon) {
                same[at + 2] = same[at] == 0 ? (shortestPeriod + longestPeriod) / 2 : longestPeriod;
            }
        }
        return same;
    }

    Plan decode(double[] point, List<Part> parts) {
        List<Plan.ForPart> work = new ArrayList<>(parts.size());
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            int at = i * PER_PART;
            work.add(new Plan.ForPart(
                    point[at] == 0
                            ? List.of()
                            : List.of(new Plan.Routine(
                                    part.preventive().get((int) point[at] - 1),
                                    point[at + 1],
                                    OptionalDouble.of(point[at + 2]))),
                    part.essential().isEmpty()
                            ? Optional.empty()
                            : Optional.of(part.essential().get((int) point[at + 3]))));
        }
        return new Plan(work);
    }

    /** The point whose plan is most like this one. */
    double[] nearest(Plan plan, List<Part> parts) {
        List<Decision> decisions = decisions(parts);
        double[] point = new double[decisions.size()];
        for (int i = 0; i < parts.size(); i++) {
            Plan.ForPart work = plan.parts().get(i);
            if (!work.routines().isEmpty()) {
                Plan.Routine routine = work.routines().getFirst();
                point[i * PER_PART] = indexOf(routine.action(), parts.get(i).preventive()) + 1;
                point[i * PER_PART + 1] = routine.firstYear();
                point[i * PER_PART + 2] = routine.period().orElse(horizon);
            }
            List<Action> essential = parts.get(i).essential();
            point[i * PER_PART + 3] =
                    work.essential().map(action -> indexOf(action, essential)).orElse(0);
        }
        for (int i = 0; i < point.length; i++) {
            point[i] = decisions.get(i).snap(point[i]);
        }
        return point;
    }

    private static int indexOf(Action action, List<Action> options) {
        return options.stream().map(Action::id).toList().indexOf(action.id());
    }
}
