package org.spanlife.planning.timeline;

import org.spanlife.core.model.intervention.Effect;
import org.spanlife.core.model.intervention.Postpone;
import org.spanlife.core.model.intervention.Raise;
import org.spanlife.core.model.intervention.Restore;

/** What an action does to a component's curve. */
public sealed interface Change {
    /** Stops the component's clock for some years. */
    record Hold(double years) implements Change {}

    /** Adds to the index, up to its value when new unless {@code beyondNew}. */
    record Gain(double amount, boolean beyondNew) implements Change {}

    /** Turns the clock back to the onset of decline, or to 0 if it {@code renews}, and ends holds and gains. */
    record Reset(boolean renews) implements Change {}

    static Change of(Effect effect) {
        return switch (effect) {
            case Postpone postpone -> new Hold(postpone.getDuration());
            case Raise raise -> new Gain(raise.getGain(), false);
            case Restore restore -> new Reset(restore.isRenewsProtection());
            default ->
                throw new IllegalArgumentException(
                        "the timeline knows no effect " + effect.eClass().getName());
        };
    }
}
