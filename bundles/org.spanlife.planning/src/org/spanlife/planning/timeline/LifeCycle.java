package org.spanlife.planning.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.spanlife.core.model.bridge.Bridge;
import org.spanlife.core.model.component.Component;
import org.spanlife.core.result.Drawing;
import org.spanlife.core.result.Section;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.run.Task;
import org.spanlife.core.timeline.Activity;
import org.spanlife.core.timeline.Activity.Phase;
import org.spanlife.core.timeline.Ageing;
import org.spanlife.core.timeline.Event;
import org.spanlife.core.timeline.Exposure;
import org.spanlife.core.timeline.PerformanceCurve;

/**
 * The one timeline on which every contribution meets: deterioration gives curves, plans change them, hazards add
 * expected events, and calculators value the events.
 *
 * @param expected the curve of each part that plans are made for
 * @param fixed construction and decommissioning, which no plan changes
 */
public record LifeCycle(
        int horizon,
        double target,
        List<Part> parts,
        List<PerformanceCurve> expected,
        List<Event> fixed,
        Accounts accounts,
        Drawing drawing) {
    /** The life cycle of the model's bridge, over the components that age or are exposed. */
    public static Task<LifeCycle> prepare(Preparation preparation) {
        return prepare(preparation, _ -> true);
    }

    /** The same over some of them. */
    public static Task<LifeCycle> prepare(Preparation preparation, Predicate<Component> wanted) {
        Bridge bridge = preparation.model().getBridge();
        preparation.cite(bridge);
        int horizon = bridge.getServiceLife();
        double target = bridge.getTargetBeta();
        List<Event> fixed = new ArrayList<>();
        if (bridge.getConstruction() != null) {
            fixed.add(new Event(0, Activity.of("Construction", Phase.CONSTRUCTION, bridge.getConstruction()), "", 1));
        }
        if (bridge.getDecommissioning() != null) {
            fixed.add(new Event(
                    horizon,
                    Activity.of("Decommissioning", Phase.DECOMMISSIONING, bridge.getDecommissioning()),
                    "",
                    1));
        }
        List<Task<Part>> parts = new ArrayList<>();
        for (Component component :
                bridge.getComponents().stream().filter(wanted).toList()) {
            if (takesPart(component)) {
                parts.add(Part.prepare(component, preparation));
            } else if (!component.getLimitStates().isEmpty()
                    || !component.getInterventions().isEmpty()) {
                preparation.warn("'" + component.getName()
                        + "' has no deterioration model or hazard, so its reliability and maintenance are left out.");
            }
        }
        Accounts accounts = Accounts.prepare(preparation);
        Drawing drawing = Drawing.of(bridge);
        return execution -> {
            List<Part> ready = Task.all(parts).run(execution);
            return new LifeCycle(
                    horizon,
                    target,
                    ready,
                    ready.stream().map(part -> part.curve(Ageing::expected)).toList(),
                    fixed,
                    accounts,
                    drawing);
        };
    }

    /** Whether a component is on the timeline. */
    public static boolean takesPart(Component component) {
        return !component.getDeterioration().isEmpty()
                || !component.getHazards().isEmpty();
    }

    /** What a plan leads to if the parts age as expected. */
    public Life follow(Plan plan) {
        return follow(plan, expected);
    }

    /** What a plan leads to if the parts age along these curves. */
    public Life follow(Plan plan, List<PerformanceCurve> curves) {
        List<Track> tracks = new ArrayList<>(parts.size());
        List<Track> rated = new ArrayList<>(parts.size());
        List<Event> events = new ArrayList<>();
        double shortfall = 0;
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            Plan.ForPart work = plan.parts().get(i);
            Optional<Track.Trigger> trigger = work.essential().map(action -> new Track.Trigger(target, action));
            Track track = new Track(curves.get(i), horizon, work.jobs(horizon), trigger);
            tracks.add(track);
            if (part.isRated()) {
                rated.add(track);
            }
            for (Job job : track.jobs()) {
                events.add(new Event(job.year(), job.action().activity(), part.name(), 1));
            }
            for (Exposure exposure : part.exposures()) {
                exposure.expect(track, events::add);
                shortfall += exposure.shortfall(track);
            }
        }
        return new Life(plan, tracks, new WeakestLink(rated), events, shortfall);
    }

    /** What the deterioration and hazard models say about their own work. */
    public List<Section> explanation() {
        return parts.stream()
                .flatMap(part -> Stream.concat(
                        part.ageing().stream().map(Ageing::explanation),
                        part.exposures().stream().map(Exposure::explanation)))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}
