package org.spanlife.planning.timeline;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spanlife.core.BadInputException;
import org.spanlife.core.model.intervention.Intervention;
import org.spanlife.core.model.intervention.Window;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.timeline.Activity;
import org.spanlife.numerics.function.Range;

/**
 * An intervention on one part, free of EMF: the job and what it changes.
 *
 * @param label its name with its sizes
 * @param sizes the values chosen from {@code ranges}
 * @param resizer gives the same action in other sizes
 */
public record Action(
        String id,
        String label,
        Activity activity,
        List<Change> changes,
        Window window,
        List<Range> ranges,
        List<Double> sizes,
        Function<List<Double>, Action> resizer) {
    /** An action of one size, for any age. */
    public Action(String id, Activity activity, List<Change> changes) {
        this(id, activity.name(), activity, changes, Window.ANY, List.of(), List.of(), null);
    }

    /** An intervention in its largest sizes, on something that has no failure modes of its own. */
    public static Action of(Intervention intervention) {
        return Option.of(intervention).on("any", List.of());
    }

    /** @throws BadInputException if the sizes do not fit the ranges */
    public Action sized(List<Double> chosen) {
        if (chosen.size() != ranges.size()
                || IntStream.range(0, chosen.size())
                        .anyMatch(i -> chosen.get(i) < ranges.get(i).lower()
                                || chosen.get(i) > ranges.get(i).upper())) {
            throw new BadInputException("Intervention '" + activity.name() + "' cannot have the sizes " + chosen
                    + "; give "
                    + (ranges.isEmpty()
                            ? "none"
                            : ranges.stream()
                                    .map(range -> "one from " + Numbers.format(range.lower()) + " to "
                                            + Numbers.format(range.upper()))
                                    .collect(Collectors.joining(" and "))));
        }
        return ranges.isEmpty() ? this : resizer.apply(chosen);
    }
}
