package com.example.methods;

import com.example.methods.model.Overhead;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.timeline.CalculatorType;
import org.spanlife.core.timeline.Event;
import org.spanlife.core.timeline.Ledger;
import org.spanlife.core.timeline.Valuation;

/** Adds a share of each job's cost to the life-cycle cost. */
public final class OverheadCalculator implements CalculatorType<Overhead> {
    @Override
    public Class<Overhead> settingsType() {
        return Overhead.class;
    }

    @Override
    public Valuation prepare(Overhead settings, Preparation preparation) {
        return new Share(
                new Ledger.Account("Overhead", preparation.model().getCurrency(), 1),
                settings.getShare() / 100,
                settings.getDiscountRate() / 100);
    }

    private record Share(Ledger.Account account, double share, double rate) implements Valuation {
        @Override
        public Measure measure() {
            return Measure.COST;
        }

        @Override
        public void book(Event event, Ledger ledger) {
            ledger.enter(
                    account,
                    event.activity().name(),
                    share * event.activity().cost() / Math.pow(1 + rate, event.year()));
        }
    }
}
