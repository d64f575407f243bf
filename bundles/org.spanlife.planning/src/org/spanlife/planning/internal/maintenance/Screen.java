package org.spanlife.planning.internal.maintenance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.spanlife.core.optimization.Score;
import org.spanlife.planning.internal.Appraisal;
import org.spanlife.planning.timeline.Life;
import org.spanlife.planning.timeline.Track;
import org.spanlife.planning.timeline.WeakestLink;

/**
 * Rates plans from the work on each part, which is appraised once and alone. Cost and impact add up over the parts, and the bridge's index
 * in a year is taken as the least of their means in it.
 */
final class Screen {
    private final List<PartScreen> parts = new ArrayList<>();
    private final Limits limits;
    private final int years;
    private final double fixedCost;
    private final double fixedImpact;

    /** @param appraisers one for each part alone */
    Screen(List<Function<double[], Appraisal>> appraisers, Appraisal baseline, Limits limits) {
        this.limits = limits;
        years = limits.cycle().dates().remaining();
        fixedCost = baseline.cost() - baseline.operationCost();
        fixedImpact = baseline.impact() - baseline.operationImpact();
        Life life = baseline.life();
        for (int part = 0; part < appraisers.size(); part++) {
            boolean counts = life.reliability().tracks().contains(life.tracks().get(part));
            parts.add(new PartScreen(appraisers.get(part), counts, limits));
        }
    }

    PartScreen part(int number) {
        return parts.get(number);
    }

    /** Whether a spending and an impact of operation keep to their limits. */
    boolean allows(double spent, double impact) {
        return limits.excess(fixedCost + spent, fixedImpact + impact) < 1e-9;
    }

    Score score(double[] point) {
        int[] least = new int[years];
        Arrays.fill(least, Integer.MAX_VALUE);
        double cost = fixedCost;
        double losses = 0;
        double impact = fixedImpact;
        double violation = 0;
        for (int part = 0; part < parts.size(); part++) {
            Menu.Dish dish = parts.get(part).dish(PlanSpace.choice(point, part));
            Menu.lower(least, dish.profile());
            cost += dish.cost();
            losses += dish.losses();
            impact += dish.impact();
            violation += dish.violation();
        }
        return new Score(
                new double[] {
                    -PartScreen.GRAIN * Menu.sum(least) / years, Appraisal.round(cost), Appraisal.round(impact)
                },
                Appraisal.round(violation + limits.excess(Appraisal.round(cost) - losses, Appraisal.round(impact))));
    }

    /** The bridge's mean index, from the least of the parts at every moment. */
    double exactIndex(double[] point) {
        List<Track> tracks = new ArrayList<>(parts.size());
        for (int part = 0; part < parts.size(); part++) {
            if (parts.get(part).counts()) {
                tracks.add(parts.get(part).track(PlanSpace.choice(point, part)));
            }
        }
        return Appraisal.round(new WeakestLink(tracks).average());
    }
}
