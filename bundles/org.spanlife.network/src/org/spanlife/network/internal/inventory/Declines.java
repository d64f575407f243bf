package org.spanlife.network.internal.inventory;

import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.spanlife.network.internal.Wear;
import org.spanlife.network.model.Asset;
import org.spanlife.network.model.Build;
import org.spanlife.network.model.Decline;
import org.spanlife.network.model.NetworkFactory;

/** Fits the rate at which each kind of structure loses condition. */
final class Declines {
    private static final double LEAST_YEARS_OBSERVED = 200;
    private static final double LEAST_YEARS_OF_AGE = 300;
    private static final double OLDEST = 60;
    private static final double USUAL_RATE = 0.07;
    private static final double SLOWEST = 0.02;
    private static final double FASTEST = 0.3;

    private Declines() {}

    static List<Decline> fit(Collection<Asset> assets) {
        return assets.stream()
                .collect(Collectors.groupingBy(Asset::getBuild, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> fit(
                        group.getKey(),
                        group.getValue().stream()
                                .filter(asset -> asset.isSetCondition() && asset.isSetInspected())
                                .toList()))
                .toList();
    }

    private static Decline fit(Build build, List<Asset> assets) {
        Wear observed = assets.stream().map(Wear::of).reduce(new Wear(0, 0), Wear::plus);
        Wear sinceNew = assets.stream()
                .filter(Asset::isSetRenewed)
                .map(asset -> new Wear(9 - asset.getCondition(), asset.getInspected() - asset.getRenewed()))
                .filter(wear -> wear.years() > 0 && wear.years() <= OLDEST)
                .reduce(new Wear(0, 0), Wear::plus);
        Decline decline = NetworkFactory.eINSTANCE.createDecline();
        decline.setBuild(build);
        double rate = USUAL_RATE;
        if (observed.years() >= LEAST_YEARS_OBSERVED) {
            rate = observed.drop() / observed.years();
            decline.setSource(
                    "Fitted to " + Math.round(observed.years()) + " bridge-years between inspections without a repair");
        } else if (sinceNew.years() >= LEAST_YEARS_OF_AGE) {
            rate = sinceNew.drop() / sinceNew.years();
            decline.setSource("Fitted to the ratings by age, which hide past repairs");
        }
        decline.setAssumed(observed.years() < LEAST_YEARS_OBSERVED || rate < SLOWEST || rate > FASTEST);
        decline.setRate(Math.round(1e4 * Math.clamp(rate, SLOWEST, FASTEST)) / 1e4);
        return decline;
    }
}
