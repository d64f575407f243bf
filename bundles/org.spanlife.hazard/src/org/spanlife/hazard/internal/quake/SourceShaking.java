package org.spanlife.hazard.internal.quake;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spanlife.core.run.CacheKey;
import org.spanlife.core.run.Task;
import org.spanlife.hazard.model.AreaSource;
import org.spanlife.numerics.distribution.StandardNormal;
import org.spanlife.numerics.random.RandomStream;

/** The shaking from a source's ruptures. Its distribution is integrated into narrow bins of the logarithm. */
final class SourceShaking implements Shaking {
    private static final double LOWEST_LOG = -10;
    private static final double BIN = 0.01;
    private static final int BINS = 1500;
    /** The scatter of the attenuation is followed between these standard deviations. */
    private static final double LEAST_DEVIATION = -5;

    private static final double GREATEST_DEVIATION = 8;
    private static final int MAGNITUDES = 40;
    private static final int RINGS = 300;
    private static final int ANGLES = 60;
    /** Epicentres are pooled where the logarithms of their distances differ by less than this. */
    private static final double POOL = 0.08;

    private final ToDoubleFunction<RandomStream> drawn;
    /** By bin, the probability of that bin or a higher one. */
    private final double[] beyond;

    /** The acceleration from one rupture, by the standard deviations of the scatter. */
    interface Site {
        double shake(double magnitude, double distance, double deviations);
    }

    /** A value with its probability. */
    private record Node(double value, double weight) {}

    private SourceShaking(double[] beyond, ToDoubleFunction<RandomStream> drawn) {
        this.beyond = beyond;
        this.drawn = drawn;
    }

    private static Task<Shaking> kept(CacheKey key, Supplier<double[]> table, ToDoubleFunction<RandomStream> drawn) {
        return execution -> new SourceShaking(execution.kept(key, _ -> new double[][] {table.get()})[0], drawn);
    }

    private static double[] table(Site site, List<Node> magnitudes, List<Node> distances, double step) {
        double[] beyond = new double[BINS + 1];
        for (double low = LEAST_DEVIATION; low < GREATEST_DEVIATION; low += step) {
            double share = StandardNormal.cdf(-low) - StandardNormal.cdf(-low - step);
            for (Node magnitude : magnitudes) {
                for (Node distance : distances) {
                    double place = place(site.shake(magnitude.value(), distance.value(), low + step / 2));
                    beyond[Math.min((int) place, BINS - 1)] += share * magnitude.weight() * distance.weight();
                }
            }
        }
        for (int bin = BINS - 1; bin >= 0; bin--) {
            beyond[bin] += beyond[bin + 1];
        }
        return beyond;
    }

    static Task<Shaking> ofFault(double magnitude, double distance, Site site, CacheKey key) {
        return kept(
                key,
                () -> table(site, List.of(new Node(magnitude, 1)), List.of(new Node(distance, 1)), 0.0005),
                random -> site.shake(magnitude, distance, random.nextGaussian()));
    }

    /** Epicentres spread evenly over a circle, with truncated Gutenberg–Richter magnitudes. */
    static Task<Shaking> ofArea(AreaSource area, Site site, CacheKey key) {
        double decay = area.getBValue() * Math.log(10);
        double least = area.getLeastMagnitude();
        double step = (area.getGreatestMagnitude() - least) / MAGNITUDES;
        double reach = -Math.expm1(-decay * step * MAGNITUDES);
        double centre = area.getDistance();
        double radius = area.getRadius();
        double depth = area.getDepth();
        DoubleBinaryOperator distance = (outward, around) -> {
            double out = radius * outward;
            // The law of cosines, whose sum can round to below 0 just under the site.
            return Math.sqrt(Math.max(
                    0, depth * depth + centre * centre + out * (out + 2 * centre * Math.cos(Math.PI * around))));
        };
        List<Node> magnitudes = IntStream.range(0, MAGNITUDES)
                .mapToObj(i -> new Node(
                        least + (i + 0.5) * step, -Math.exp(-decay * i * step) * Math.expm1(-decay * step) / reach))
                .toList();
        return kept(key, () -> table(site, magnitudes, pooled(distance), 0.08), random -> {
            double outward = Math.sqrt(random.nextDouble());
            return site.shake(
                    least - Math.log1p(-reach * random.nextDouble()) / decay,
                    distance.applyAsDouble(outward, random.nextDouble()),
                    random.nextGaussian());
        });
    }

    private static List<Node> pooled(DoubleBinaryOperator distance) {
        Map<Long, Node> pools = new TreeMap<>();
        for (int ring = 0; ring < RINGS; ring++) {
            double outward = (ring + 0.5) / RINGS;
            for (int angle = 0; angle < ANGLES; angle++) {
                Node node =
                        new Node(distance.applyAsDouble(outward, (angle + 0.5) / ANGLES), 2 * outward / RINGS / ANGLES);
                pools.merge(Math.round(Math.log1p(node.value()) / POOL), node, (a, b) -> {
                    double weight = a.weight() + b.weight();
                    return new Node((a.value() * a.weight() + b.value() * b.weight()) / weight, weight);
                });
            }
        }
        return List.copyOf(pools.values());
    }

    private static double place(double acceleration) {
        return acceleration > 0 ? Math.clamp((Math.log(acceleration) - LOWEST_LOG) / BIN, 0, BINS) : 0;
    }

    @Override
    public double draw(RandomStream random) {
        return drawn.applyAsDouble(random);
    }

    @Override
    public double exceeds(double acceleration) {
        double place = place(acceleration);
        int bin = Math.min((int) place, BINS - 1);
        return beyond[bin] + (place - bin) * (beyond[bin + 1] - beyond[bin]);
    }

    @Override
    public double mean(DoubleUnaryOperator outcome) {
        return IntStream.range(0, BINS)
                .mapToDouble(bin -> (beyond[bin] - beyond[bin + 1])
                        * outcome.applyAsDouble(Math.exp(LOWEST_LOG + (bin + 0.5) * BIN)))
                .sum();
    }
}
