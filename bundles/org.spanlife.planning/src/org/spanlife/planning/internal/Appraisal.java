package org.spanlife.planning.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.spanlife.core.result.Alternative;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.timeline.Activity.Phase;
import org.spanlife.core.timeline.Event;
import org.spanlife.core.timeline.Valuation.Measure;
import org.spanlife.planning.timeline.Life;
import org.spanlife.planning.timeline.LifeCycle;
import org.spanlife.planning.timeline.Part;
import org.spanlife.planning.timeline.Plan;

/**
 * A named plan with its figures. These are rounded to ten digits, so that plans which differ only by rounding error
 * count as equal.
 *
 * @param beta the reliability index that the study judges by, or NaN if no part has one
 */
public record Appraisal(
        String name, Life life, double beta, double cost, double impact, double operationCost, double operationImpact) {
    public static Appraisal of(String name, Life life, LifeCycle cycle) {
        return of(
                name,
                life,
                life.reliability().tracks().isEmpty()
                        ? Double.NaN
                        : round(life.reliability().average()),
                cycle);
    }

    /** With the index that a study judges by, in place of the average. */
    public static Appraisal of(String name, Life life, double beta, LifeCycle cycle) {
        double cost = cycle.accounts().total(Measure.COST, life.operation());
        double impact = cycle.accounts().total(Measure.IMPACT, life.operation());
        return new Appraisal(
                name,
                life,
                beta,
                round(cost + cycle.accounts().total(Measure.COST, cycle.fixed())),
                round(impact + cycle.accounts().total(Measure.IMPACT, cycle.fixed())),
                round(cost),
                round(impact));
    }

    public static double round(double value) {
        double scale = Math.pow(10, Math.clamp(9 - Math.floor(Math.log10(Math.abs(value))), 0, 22));
        return Math.rint(value * scale) / scale;
    }

    public Appraisal named(String newName) {
        return new Appraisal(newName, life, beta, cost, impact, operationCost, operationImpact);
    }

    /** The years of the jobs of one phase, as text. */
    public String years(Phase phase) {
        return life.operation().stream()
                .filter(event -> event.activity().phase() == phase)
                .sorted(Comparator.comparingDouble(Event::year))
                .map(event -> Numbers.format(Math.round(event.year() * 10) / 10.0))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    /** The plan in words, a line for each kind of work. */
    public List<String> describe(LifeCycle cycle) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < cycle.parts().size(); i++) {
            String prefix = cycle.parts().size() > 1 ? cycle.parts().get(i).name() + ": " : "";
            Plan.ForPart work = life.plan().parts().get(i);
            Map<String, List<String>> single = new LinkedHashMap<>();
            for (Plan.Routine routine : work.routines()) {
                if (routine.firstYear() + routine.period().orElse(cycle.horizon()) < cycle.horizon()) {
                    lines.add(prefix + routine.action().label() + " every "
                            + Numbers.format(routine.period().orElseThrow()) + " years from year "
                            + Numbers.format(routine.firstYear()));
                } else {
                    single.computeIfAbsent(routine.action().label(), _ -> new ArrayList<>())
                            .add(Numbers.format(routine.firstYear()));
                }
            }
            single.forEach((label, when) -> lines.add(
                    prefix + label + (when.size() == 1 ? " in year " : " in years ") + String.join(", ", when)));
            List<String> years = life.tracks().get(i).jobs().stream()
                    .filter(job -> work.essential()
                            .filter(action -> action == job.action())
                            .isPresent())
                    .map(job -> Numbers.format(Math.round(job.year() * 10) / 10.0))
                    .toList();
            if (!years.isEmpty()) {
                lines.add(prefix
                        + work.essential().orElseThrow().activity().name()
                        + (years.size() > 8
                                ? ", " + years.size() + " times from year " + years.getFirst()
                                : (years.size() == 1 ? " in year " : " in years ") + String.join(", ", years)));
            }
        }
        return lines.isEmpty() ? List.of("No work") : lines;
    }

    /** The entries of the strategy that would give this plan. */
    public List<Alternative.Entry> entries(LifeCycle cycle) {
        List<Alternative.Entry> entries = new ArrayList<>();
        for (int i = 0; i < cycle.parts().size(); i++) {
            Part part = cycle.parts().get(i);
            Plan.ForPart work = life.plan().parts().get(i);
            work.routines()
                    .forEach(routine -> entries.add(new Alternative.Entry(
                            part.id(),
                            routine.action().id(),
                            OptionalDouble.of(routine.firstYear()),
                            routine.period(),
                            routine.action().sizes())));
            work.essential()
                    .ifPresent(action -> entries.add(new Alternative.Entry(
                            part.id(), action.id(), OptionalDouble.empty(), OptionalDouble.empty(), List.of())));
        }
        return entries;
    }
}
