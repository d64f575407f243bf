package org.spanlife.network.internal;

import org.spanlife.network.model.Asset;

/** The rating points lost, and the years that took, between inspections with no repair between them. */
public record Wear(double drop, double years) {
    public static Wear of(Asset asset) {
        Wear sum = new Wear(0, 0);
        int count = asset.getEarlierYears().size();
        for (int i = 0; i < count; i++) {
            double drop = asset.getEarlierConditions().get(i)
                    - (i + 1 < count ? asset.getEarlierConditions().get(i + 1) : asset.getCondition());
            double years = (i + 1 < count ? asset.getEarlierYears().get(i + 1) : asset.getInspected())
                    - asset.getEarlierYears().get(i);
            sum = drop >= 0 && years > 0 ? sum.plus(new Wear(drop, years)) : sum;
        }
        return sum;
    }

    public Wear plus(Wear other) {
        return new Wear(drop + other.drop, years + other.years);
    }
}
