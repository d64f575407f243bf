package org.spanlife.planning.timeline;

import java.util.List;

/** What an action does to a component's curve. */
public sealed interface Change {
    /** Stops the component's clock for some years. */
    record Hold(double years) implements Change {}

    /** Adds to the index, up to its value when new. */
    record Gain(double amount) implements Change {}

    /** Adds to the index of each failure mode, in place of any earlier gain. */
    record Plates(List<Double> gains) implements Change {}

    /** Turns the clock back to the onset of decline, or to 0 if it {@code renews}, and ends holds and gains. */
    record Reset(boolean renews) implements Change {}
}
