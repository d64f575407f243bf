package org.spanlife.planning.timeline;

import java.util.List;
import org.spanlife.core.model.intervention.Intervention;
import org.spanlife.core.model.intervention.InterventionKind;
import org.spanlife.core.timeline.Activity;
import org.spanlife.core.timeline.Activity.Phase;

/** An intervention, free of EMF: the job and what it changes. */
public record Action(String id, Activity activity, List<Change> changes) {
    public Action {
        changes = List.copyOf(changes);
    }

    public static Action of(Intervention intervention) {
        Phase phase = intervention.getKind() == InterventionKind.ESSENTIAL ? Phase.ESSENTIAL : Phase.PREVENTIVE;
        return new Action(
                intervention.getId(),
                Activity.of(intervention.getName(), phase, intervention),
                intervention.getEffects().stream().map(Change::of).toList());
    }
}
