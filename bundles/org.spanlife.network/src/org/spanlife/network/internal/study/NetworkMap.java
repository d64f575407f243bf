package org.spanlife.network.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spanlife.core.result.Block;
import org.spanlife.core.result.Chart;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.result.Series;

/** The bridges by longitude and latitude, with no background, so that it works offline. */
final class NetworkMap {
    private static final double TAIL = 0.02;

    private NetworkMap() {}

    static List<Block> of(List<Site> sites, Programme programme) {
        Predicate<Site> near = near(sites, Site::latitude).and(near(sites, Site::longitude));
        int[] shown = IntStream.range(0, sites.size())
                .filter(i -> near.test(sites.get(i)))
                .toArray();
        Series points = new Series(
                "Bridges",
                Series.Style.POINTS,
                IntStream.of(shown).mapToDouble(i -> sites.get(i).longitude()).toArray(),
                IntStream.of(shown).mapToDouble(i -> sites.get(i).latitude()).toArray(),
                IntStream.of(shown)
                        .mapToDouble(i -> programme.plans().get(i).condition())
                        .toArray(),
                IntStream.of(shown).mapToObj(i -> sites.get(i).key()).toList());
        List<Block> blocks = new ArrayList<>();
        if (shown.length > 0) {
            blocks.add(Chart.builder("Map", "Longitude (°)", "Latitude (°)")
                    .shade("Rating")
                    .add(points)
                    .build());
        }
        blocks.add(
                new Block.Paragraph(
                        "The map shows " + Numbers.format(shown.length) + " of " + Numbers.format(sites.size())
                                + " bridges by their rating at the end. It leaves out those with no position, or one far from all others."));
        return blocks;
    }

    /** Whether a coordinate lies within one breadth of the bulk, so that a mistyped one does not squash the map. */
    private static Predicate<Site> near(List<Site> sites, ToDoubleFunction<Site> coordinate) {
        double[] known = sites.stream()
                .mapToDouble(coordinate)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (known.length == 0) {
            return _ -> false;
        }
        int tail = (int) (TAIL * known.length);
        double low = known[tail];
        double high = known[known.length - 1 - tail];
        return site ->
                coordinate.applyAsDouble(site) >= 2 * low - high && coordinate.applyAsDouble(site) <= 2 * high - low;
    }
}
