package org.spanlife.network.internal.study;

import java.util.Objects;
import org.spanlife.core.meta.Fields;
import org.spanlife.network.internal.Wear;
import org.spanlife.network.model.Asset;
import org.spanlife.network.model.NetworkStudy;

/**
 * One bridge when the programme starts, free of EMF.
 *
 * @param rate rating points lost in a year
 * @param scourProbability what scour adds to the yearly probability of failure
 * @param latitude NaN if unknown, as is the longitude
 */
record Site(
        String key,
        String name,
        double area,
        double condition,
        double rate,
        double traffic,
        double truckShare,
        double detour,
        double scourProbability,
        double latitude,
        double longitude) {
    static final double AS_NEW = 9;

    /** A bridge's own inspections count as much as its group's rate once they span this many years. */
    private static final double PRIOR_YEARS = 20;

    static Site of(Asset asset, double groupRate, NetworkStudy study) {
        Wear own = Wear.of(asset);
        double rate = (groupRate * PRIOR_YEARS + own.drop()) / (PRIOR_YEARS + own.years());
        double scour = switch (asset.getScour()) {
            case NONE -> 0;
            case UNKNOWN -> study.getUnknownScour();
            case CRITICAL -> study.getCriticalScour();
        };
        return new Site(
                asset.getKey(),
                Objects.requireNonNullElse(asset.getName(), ""),
                asset.getLength() * asset.getWidth(),
                Math.max(0, asset.getCondition() - rate * Math.max(0, study.getFirstYear() - asset.getInspected())),
                rate,
                asset.getTraffic(),
                asset.getTrucks() / 100,
                asset.getDetour(),
                scour,
                Fields.optional(asset.isSetLatitude(), asset.getLatitude()).orElse(Double.NaN),
                Fields.optional(asset.isSetLongitude(), asset.getLongitude()).orElse(Double.NaN));
    }
}
