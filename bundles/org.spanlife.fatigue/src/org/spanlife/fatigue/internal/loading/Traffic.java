package org.spanlife.fatigue.internal.loading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spanlife.fatigue.model.SimulatedLoading;
import org.spanlife.fatigue.model.VehicleClass;
import org.spanlife.numerics.distribution.Marginal;
import org.spanlife.numerics.distribution.Marginals;
import org.spanlife.numerics.random.RandomStream;
import org.spanlife.structure.dynamics.Vehicle;

/**
 * Random traffic in lanes. With one seed, a busier lane has the vehicles of a quieter one at the same times, and others
 * between them, so that two volumes differ by their traffic and not by their luck.
 */
final class Traffic {
    private static final double DAY = 86_400;
    private static final int ENOUGH_VEHICLES = 30;
    private static final int EVEN_ENOUGH = 100;
    /** Classes that are too rare to simulate are warned of if they do this share of the damage. */
    private static final double MATERIAL_SHARE = 0.1;

    /** The vehicles of each lane in a day. */
    private final double[] lanes;

    private final List<Kind> kinds;
    private final Lottery byShare;
    private final Lottery byDamage;
    private final Lottery byVolume;
    /** The mean over all vehicles of the weight to the typical slope. */
    private final double meanDamage;

    private final double speed;
    private final double leastGap;

    /** @param share of all vehicles, from 0 to 1 */
    private record Kind(String name, double share, Marginal weight, double frequency, double damping) {
        double logVariance() {
            return Math.log1p(Math.pow(weight.standardDeviation() / weight.mean(), 2));
        }

        /** Its share times the mean of a power of its weight. */
        double moment(double power) {
            return share * Math.pow(weight.mean(), power) * Math.exp(power * (power - 1) / 2 * logVariance());
        }

        double damage() {
            return moment(Spectrum.TYPICAL_SLOPE);
        }
    }

    /** Traffic that was drawn more or less often than it comes, with the weight that makes up for it. */
    record Weighted(List<Arrival> arrivals, double weight) {}

    /** A vehicle as it enters the deck, in s and kN. The seed gives the road under it. */
    record Arrival(double time, int lane, int kind, double weight, long seed) {
        boolean rightward() {
            return lane % 2 == 0;
        }
    }

    Traffic(SimulatedLoading loading) {
        lanes = loading.getLaneVolumes().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        double all = loading.getVehicles().stream()
                .mapToDouble(VehicleClass::getShare)
                .sum();
        // Sorted, so that the order of the classes changes nothing.
        kinds = loading.getVehicles().stream()
                .map(each -> new Kind(
                        each.getName(),
                        each.getShare() / all,
                        Marginals.lognormal(each.getWeight(), each.getWeight() * each.getCov()),
                        each.getFrequency(),
                        each.getDamping()))
                .sorted(Comparator.<Kind>comparingDouble(kind -> kind.weight().mean())
                        .thenComparingDouble(kind -> kind.weight().standardDeviation())
                        .thenComparingDouble(Kind::frequency)
                        .thenComparingDouble(Kind::damping))
                .toList();
        byShare = new Lottery(kinds.stream().mapToDouble(Kind::share));
        byDamage = new Lottery(kinds.stream().mapToDouble(Kind::damage));
        meanDamage = byDamage.total();
        speed = loading.getSpeed() / 3.6;
        leastGap = loading.getLeastGap();
        byVolume = new Lottery(IntStream.range(0, lanes.length).mapToDouble(this::rate));
    }

    /** In s, for a deck of this length in m. */
    double crossingTime(double length) {
        return length / speed;
    }

    /** In kN, the mean weight of the vehicle that a tonne of the traffic is in. A rare transport hardly changes it. */
    double typicalWeight() {
        return kinds.stream().mapToDouble(kind -> kind.moment(2)).sum()
                / kinds.stream().mapToDouble(kind -> kind.moment(1)).sum();
    }

    /** In m/s. */
    double speed() {
        return speed;
    }

    /** A vehicle at its end of a deck of this length. */
    Vehicle entering(Arrival arrival, double length) {
        Kind kind = kinds.get(arrival.kind());
        return new Vehicle(
                arrival.weight(),
                kind.frequency(),
                kind.damping(),
                arrival.rightward() ? 0 : length,
                arrival.rightward() ? speed : -speed);
    }

    /** The longest time step in s that follows the vehicles' bouncing. */
    double longestStep() {
        return Math.min(
                0.02, 0.04 / kinds.stream().mapToDouble(Kind::frequency).max().orElseThrow());
    }

    /** Whether the vehicles of so many seconds amount to few of equal damage, because rare heavy ones do much of it. */
    boolean isUneven(double seconds) {
        double meanSquare = kinds.stream()
                .mapToDouble(kind -> kind.moment(2 * Spectrum.TYPICAL_SLOPE))
                .sum();
        return vehicles(seconds) > 0 && vehicles(seconds) * meanDamage * meanDamage / meanSquare < EVEN_ENOUGH;
    }

    private double vehicles(double seconds) {
        return DoubleStream.of(lanes).sum() * seconds / DAY;
    }

    /** The blocks cannot show how vehicles that came in none of them shake the bridge. */
    Optional<String> warning(double seconds) {
        double vehicles = vehicles(seconds);
        List<Kind> rare = kinds.stream()
                .filter(kind -> vehicles * kind.share() < ENOUGH_VEHICLES)
                .toList();
        double share = rare.stream().mapToDouble(Kind::damage).sum() / meanDamage;
        return rare.stream()
                .max(Comparator.comparingDouble(Kind::damage))
                .filter(_ -> vehicles > 0 && share > MATERIAL_SHARE)
                .map(
                        worst -> "The simulated time holds fewer than " + ENOUGH_VEHICLES + " vehicles of the class '"
                                + worst.name() + "'. Classes so rare do about " + Math.round(100 * share)
                                + "% of the traffic's damage, and how they shake the bridge is known from few crossings, so β is rough.");
    }

    /** The vehicles that enter in so many seconds, in order of time. */
    List<Arrival> arrivals(double seconds, long seed) {
        return spaced(candidates(seconds, seed), seconds);
    }

    /**
     * The same by importance sampling, for which half of the histories must be harsh. A harsh one has one more vehicle, drawn in proportion to
     * its damage, so that no transport is too rare to be counted. For a Poisson process, that multiplies a history's likelihood by the sum of
     * its vehicles' damage over the mean of that sum.
     */
    Weighted surveyed(double seconds, long seed, boolean harsh) {
        List<Arrival> candidates = candidates(seconds, seed);
        if (byVolume.total() == 0) {
            return new Weighted(List.of(), 1);
        }
        if (harsh) {
            candidates.add(harmful(seconds, new RandomStream(seed, lanes.length)));
        }
        return new Weighted(
                spaced(candidates, seconds), 2 / (1 + damage(candidates) / (seconds * byVolume.total() * meanDamage)));
    }

    private static double damage(List<Arrival> vehicles) {
        double damage = 0;
        for (Arrival each : vehicles) {
            damage += Math.pow(each.weight(), Spectrum.TYPICAL_SLOPE);
        }
        return damage;
    }

    /** The candidates of a lane in a second. */
    private double rate(int lane) {
        return 1 / (DAY / lanes[lane] - leastGap);
    }

    /** A Poisson process in each lane, in no order of time. */
    private List<Arrival> candidates(double seconds, long seed) {
        List<Arrival> candidates = new ArrayList<>();
        for (int lane = 0; lane < lanes.length; lane++) {
            RandomStream random = new RandomStream(seed, lane);
            double expected = seconds * rate(lane);
            for (double count = random.nextExponential(); count < expected; count += random.nextExponential()) {
                candidates.add(draw(lane, seconds, random));
            }
        }
        return candidates;
    }

    /** In order of time, without those within the least gap of the one before in their lane. That leaves this gap plus an exponential one. */
    private List<Arrival> spaced(List<Arrival> candidates, double seconds) {
        List<Arrival> arrivals = new ArrayList<>(candidates.size());
        double[] latest = new double[lanes.length];
        Arrays.fill(latest, Double.NEGATIVE_INFINITY);
        for (Arrival each : byTime(candidates, seconds)) {
            if (each != null && each.time() - latest[each.lane()] >= leastGap) {
                latest[each.lane()] = each.time();
                arrivals.add(each);
            }
        }
        return arrivals;
    }

    /** With empty places between them. The times are uniform, so each tells where it belongs, and a general sort is many times slower. */
    private static Arrival[] byTime(List<Arrival> candidates, double seconds) {
        Arrival[] places = new Arrival[3 * candidates.size()];
        for (Arrival each : candidates) {
            Arrival moving = each;
            int at = (int) (each.time() / seconds * 2 * candidates.size());
            for (; places[at] != null; at++) {
                Arrival there = places[at];
                if (there.time() > moving.time()) {
                    places[at] = moving;
                    moving = there;
                }
            }
            places[at] = moving;
        }
        return places;
    }

    private Arrival draw(int lane, double seconds, RandomStream random) {
        int kind = byShare.draw(random);
        return new Arrival(
                seconds * random.nextDouble(),
                lane,
                kind,
                kinds.get(kind).weight().fromStandard(random.nextGaussian()),
                random.nextLong());
    }

    /** A vehicle drawn in proportion to its damage, which shifts its lognormal weight. */
    private Arrival harmful(double seconds, RandomStream random) {
        int lane = byVolume.draw(random);
        int number = byDamage.draw(random);
        Kind kind = kinds.get(number);
        double weight = kind.weight().fromStandard(random.nextGaussian())
                * Math.exp(Spectrum.TYPICAL_SLOPE * kind.logVariance());
        return new Arrival(seconds * random.nextDouble(), lane, number, weight, random.nextLong());
    }
}
