package org.spanlife.core.timeline;

import java.util.List;

/** A configured calculator, ready for use from several threads. It is called for every event of every plan tried. */
public interface Valuation {
    /** The total that a valuation adds to. */
    enum Measure {
        /** Present value, in the model's currency. */
        COST,
        /** The environmental index E. */
        IMPACT
    }

    Measure measure();

    /** Enters what the event amounts to if it happens. The caller applies its weight. */
    void book(Event event, Ledger ledger);

    /** Sentences for the report on how the amounts are reckoned. */
    default List<String> explanation() {
        return List.of();
    }
}
