package org.spanlife.planning.timeline;

import java.util.List;
import java.util.function.Function;
import org.spanlife.core.model.component.Component;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.run.Task;
import org.spanlife.core.timeline.Activity;
import org.spanlife.core.timeline.Ageing;
import org.spanlife.core.timeline.Exposure;
import org.spanlife.core.timeline.PerformanceCurve;

/** A component on the timeline, with what ages it, what strikes it and what can be done to it. */
public record Part(
        String id,
        String name,
        List<Ageing> ageing,
        List<Exposure> exposures,
        List<Action> preventive,
        List<Action> essential) {
    /** Stands for a part that only hazards act on. Its clock runs, and its index is in no result. */
    private static final PerformanceCurve UNRATED = new PerformanceCurve() {
        @Override
        public double at(double age) {
            return Double.MAX_VALUE;
        }

        @Override
        public double onset() {
            return 0;
        }
    };

    static Task<Part> prepare(Component component, Preparation preparation) {
        String id = component.getId();
        String name = component.getName();
        List<Task<Ageing>> ageing = component.getDeterioration().stream()
                .map(each -> preparation.ageing(each, component))
                .toList();
        List<Task<Exposure>> exposures = component.getHazards().stream()
                .map(each -> preparation.exposure(each, component))
                .toList();
        component.getInterventions().forEach(preparation::cite);
        List<Option> options =
                component.getInterventions().stream().map(Option::of).toList();
        return execution -> {
            List<Ageing> aged = Task.all(ageing).run(execution.fork(0));
            List<Action> actions = options.stream()
                    .map(option -> option.on(name, modesOf(aged)))
                    .toList();
            return new Part(
                    id,
                    name,
                    aged,
                    Task.all(exposures).run(execution.fork(1)),
                    ofPhase(actions, Activity.Phase.PREVENTIVE),
                    ofPhase(actions, Activity.Phase.ESSENTIAL));
        };
    }

    private static List<Action> ofPhase(List<Action> actions, Activity.Phase phase) {
        return actions.stream()
                .filter(action -> action.activity().phase() == phase)
                .toList();
    }

    private static List<Ageing.Mode> modesOf(List<Ageing> ageing) {
        return ageing.stream().flatMap(each -> each.modes().stream()).toList();
    }

    /** Its failure modes, over all its deterioration models. */
    public List<Ageing.Mode> modes() {
        return modesOf(ageing);
    }

    /** Whether it has a reliability index. */
    public boolean isRated() {
        return !ageing.isEmpty();
    }

    /** The lowest of the curves that {@code pick} takes from its deterioration models. */
    public PerformanceCurve curve(Function<Ageing, PerformanceCurve> pick) {
        return ageing.stream().map(pick).reduce(PerformanceCurve::lowest).orElse(UNRATED);
    }
}
