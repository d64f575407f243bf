package org.spanlife.fatigue.internal.loading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spanlife.fatigue.model.SimulatedLoading;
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

    private static final Comparator<Arrival> BY_TIME = (one, other) -> Double.compare(one.time(), other.time());

    private final List<Double> lanes;
    private final List<Kind> kinds;
    /** For each kind, the share of the vehicles that are of it or of one before it. */
    private final double[] sharesUpTo;
    /** The mean over all vehicles of the weight to the typical slope. */
    private final double meanDamage;

    private final double speed;
    private final double leastGap;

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
    record Arrival(double time, boolean rightward, int kind, double weight, long seed) {}

    Traffic(SimulatedLoading loading) {
        lanes = List.copyOf(loading.getLaneVolumes());
        // Sorted, so that the order of the classes changes nothing.
        kinds = loading.getVehicles().stream()
                .map(each -> new Kind(
                        each.getName(),
                        each.getShare(),
                        Marginals.lognormal(each.getWeight(), each.getWeight() * each.getCov()),
                        each.getFrequency(),
                        each.getDamping()))
                .sorted(Comparator.<Kind>comparingDouble(kind -> kind.weight().mean())
                        .thenComparingDouble(kind -> kind.weight().standardDeviation())
                        .thenComparingDouble(Kind::frequency)
                        .thenComparingDouble(Kind::damping))
                .toList();
        double all = kinds.stream().mapToDouble(Kind::share).sum();
        sharesUpTo = kinds.stream().mapToDouble(kind -> kind.share() / all).toArray();
        Arrays.parallelPrefix(sharesUpTo, Double::sum);
        meanDamage = kinds.stream().mapToDouble(Kind::damage).sum() / all;
        speed = loading.getSpeed() / 3.6;
        leastGap = loading.getLeastGap();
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
                        .sum()
                / 100;
        return vehicles(seconds) > 0 && vehicles(seconds) * meanDamage * meanDamage / meanSquare < EVEN_ENOUGH;
    }

    private double vehicles(double seconds) {
        return lanes.stream().mapToDouble(Double::doubleValue).sum() * seconds / DAY;
    }

    /** The blocks cannot show how vehicles that came in none of them shake the bridge. */
    Optional<String> warning(double seconds) {
        double vehicles = vehicles(seconds);
        List<Kind> rare = kinds.stream()
                .filter(kind -> vehicles * kind.share() / 100 < ENOUGH_VEHICLES)
                .toList();
        double share = rare.stream().mapToDouble(Kind::damage).sum()
                / kinds.stream().mapToDouble(Kind::damage).sum();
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
        return spaced(candidates(seconds, seed));
    }

    /**
     * The same by importance sampling, for which half of the histories must be harsh. A harsh one has one more vehicle, drawn in proportion to
     * its damage, so that no transport is too rare to be counted. For a Poisson process, that multiplies a history's likelihood by the sum of
     * its vehicles' damage over the mean of that sum.
     */
    Weighted surveyed(double seconds, long seed, boolean harsh) {
        List<List<Arrival>> candidates = candidates(seconds, seed);
        List<Integer> numbers = IntStream.range(0, lanes.size()).boxed().toList();
        double expected =
                numbers.stream().mapToDouble(lane -> expected(lane, seconds)).sum();
        if (expected == 0) {
            return new Weighted(List.of(), 1);
        }
        if (harsh) {
            RandomStream random = new RandomStream(seed, lanes.size());
            int lane = pick(numbers, each -> expected(each, seconds), random);
            Kind kind = pick(kinds, Kind::damage, random);
            double weight = kind.weight().fromStandard(random.nextGaussian())
                    * Math.exp(Spectrum.TYPICAL_SLOPE * kind.logVariance());
            candidates
                    .get(lane)
                    .add(new Arrival(
                            seconds * random.nextDouble(),
                            lane % 2 == 0,
                            kinds.indexOf(kind),
                            weight,
                            random.nextLong()));
        }
        double damage = 0;
        for (List<Arrival> lane : candidates) {
            for (Arrival each : lane) {
                damage += Math.pow(each.weight(), Spectrum.TYPICAL_SLOPE);
            }
        }
        return new Weighted(spaced(candidates), 2 / (1 + damage / (expected * meanDamage)));
    }

    private double expected(int lane, double seconds) {
        return seconds / (DAY / lanes.get(lane) - leastGap);
    }

    /** A Poisson process in each lane. */
    private List<List<Arrival>> candidates(double seconds, long seed) {
        List<List<Arrival>> byLane = new ArrayList<>();
        for (int lane = 0; lane < lanes.size(); lane++) {
            RandomStream random = new RandomStream(seed, lane);
            double expected = expected(lane, seconds);
            byLane.add(new ArrayList<>());
            for (double count = random.nextExponential(); count < expected; count += random.nextExponential()) {
                byLane.getLast().add(draw(lane, seconds, random));
            }
        }
        return byLane;
    }

    private List<Arrival> spaced(List<List<Arrival>> byLane) {
        List<Arrival> arrivals = new ArrayList<>();
        byLane.forEach(lane -> arrivals.addAll(inLane(lane)));
        arrivals.sort(BY_TIME);
        return arrivals;
    }

    /** Without those within the least gap of the one before, which leaves that gap plus an exponential one. */
    private List<Arrival> inLane(List<Arrival> candidates) {
        candidates.sort(BY_TIME);
        List<Arrival> arrivals = new ArrayList<>();
        for (Arrival candidate : candidates) {
            if (arrivals.isEmpty() || candidate.time() - arrivals.getLast().time() >= leastGap) {
                arrivals.add(candidate);
            }
        }
        return arrivals;
    }

    private Arrival draw(int lane, double seconds, RandomStream random) {
        double share = random.nextDouble();
        int kind = 0;
        while (kind < sharesUpTo.length - 1 && sharesUpTo[kind] <= share) {
            kind++;
        }
        return new Arrival(
                seconds * random.nextDouble(),
                lane % 2 == 0,
                kind,
                kinds.get(kind).weight().fromStandard(random.nextGaussian()),
                random.nextLong());
    }

    static <T> T pick(List<T> options, ToDoubleFunction<T> share, RandomStream random) {
        double left = random.nextDouble() * options.stream().mapToDouble(share).sum();
        for (T option : options) {
            left -= share.applyAsDouble(option);
            if (left < 0) {
                return option;
            }
        }
        return options.getLast();
    }
}
