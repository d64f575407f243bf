package org.spanlife.planning.internal.maintenance;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.spanlife.core.optimization.Score;
import org.spanlife.core.result.Numbers;
import org.spanlife.planning.internal.Appraisal;
import org.spanlife.planning.timeline.Track;

/** What a plan must keep to. Breaches are measured as shares of their limit, so that they can be added. */
record Limits(double targetBeta, OptionalDouble budget, OptionalDouble impact) {
    Score score(Appraisal plan) {
        return new Score(
                new double[] {-plan.beta(), plan.cost(), plan.impact()},
                Appraisal.round(shortfall(plan)
                        + plan.life().misplaced()
                        + plan.life().shortfall()
                        + excess(plan.cost(), budget)
                        + excess(plan.impact(), impact)));
    }

    /** The limits that the plan breaks, in words. */
    List<String> breaches(Appraisal plan, String currency) {
        List<String> breaches = new ArrayList<>();
        if (shortfall(plan) > 0) {
            breaches.add(
                    "β falls to " + Numbers.format(plan.life().reliability().least()) + ", below the target of "
                            + Numbers.format(targetBeta));
        }
        plan.life().tracks().forEach(track -> breaches.addAll(track.misplaced()));
        if (plan.life().shortfall() > 0) {
            breaches.add("the expected condition falls below its threshold");
        }
        if (excess(plan.cost(), budget) > 0) {
            breaches.add("it costs " + Numbers.format(plan.cost()) + " " + currency + ", above the budget of "
                    + Numbers.format(budget.orElseThrow()));
        }
        if (excess(plan.impact(), impact) > 0) {
            breaches.add("its impact is " + Numbers.format(plan.impact()) + ", above the limit of "
                    + Numbers.format(impact.orElseThrow()));
        }
        return breaches;
    }

    private double shortfall(Appraisal plan) {
        double gap = targetBeta - plan.life().reliability().least();
        return gap > Track.TOLERANCE ? gap / Math.max(1, targetBeta) : 0;
    }

    private static double excess(double value, OptionalDouble limit) {
        return limit.isEmpty()
                ? 0
                : Math.max(0, value - limit.getAsDouble()) / Math.max(1, Math.abs(limit.getAsDouble()));
    }
}
