package org.spanlife.planning.internal.maintenance;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.spanlife.core.optimization.Score;
import org.spanlife.core.result.Numbers;
import org.spanlife.planning.internal.Appraisal;
import org.spanlife.planning.timeline.LifeCycle;
import org.spanlife.planning.timeline.Track;

/** What a plan must keep to. Breaches are measured as shares of their limit, so that they can be added. */
record Limits(LifeCycle cycle, OptionalDouble budget, OptionalDouble impact, OptionalDouble probability) {
    Score score(Appraisal plan) {
        return new Score(
                new double[] {-plan.beta(), plan.cost(), plan.impact()},
                Appraisal.round(ownViolation(plan) + excess(spending(plan), plan.impact())));
    }

    /** How far the plan breaks the limits that each part must keep by itself. */
    double ownViolation(Appraisal plan) {
        return plan.life().belowTarget() / Math.max(1, cycle.target())
                + plan.life().misplaced()
                + plan.life().shortfall()
                + plan.unsafe();
    }

    /** A budget is for money that is spent, so the expected loss by failure is not in it. */
    private double spending(Appraisal plan) {
        return plan.cost() - plan.losses();
    }

    /** How far totals are above the budget and the limit of impact. */
    double excess(double spent, double harm) {
        return excess(spent, budget) + excess(harm, impact);
    }

    /** The limits that the plan breaks, in words. */
    List<String> breaches(Appraisal plan) {
        List<String> breaches = new ArrayList<>();
        for (int p = 0; p < cycle.parts().size(); p++) {
            Track track = plan.life().tracks().get(p);
            for (int k = 0; k < track.limits().size(); k++) {
                double target = track.limits().get(k).target();
                if (track.shortfall() > 0 && target - track.least(k) == track.shortfall()) {
                    breaches.add("β of '" + cycle.parts().get(p).name() + "' falls to " + Numbers.format(track.least(k))
                            + ", below the target of " + Numbers.format(target) + " from "
                            + cycle.dates().phrase(track.reachesTarget(k, track.today())));
                    break;
                }
            }
            breaches.addAll(track.misplaced());
        }
        if (plan.life().shortfall() > 0) {
            breaches.add("the expected condition falls below its threshold");
        }
        if (plan.unsafe() > 0) {
            breaches.add("it stays above the targets in fewer than " + Numbers.percent(probability.orElseThrow())
                    + " of lives");
        }
        if (excess(spending(plan), budget) > 0) {
            breaches.add("it costs " + Numbers.format(spending(plan)) + " "
                    + cycle.accounts().currency() + ", above the budget of " + Numbers.format(budget.orElseThrow()));
        }
        if (excess(plan.impact(), impact) > 0) {
            breaches.add("its impact is " + Numbers.format(plan.impact()) + ", above the limit of "
                    + Numbers.format(impact.orElseThrow()));
        }
        return breaches;
    }

    private static double excess(double value, OptionalDouble limit) {
        return limit.isEmpty()
                ? 0
                : Math.max(0, value - limit.getAsDouble()) / Math.max(1, Math.abs(limit.getAsDouble()));
    }
}
