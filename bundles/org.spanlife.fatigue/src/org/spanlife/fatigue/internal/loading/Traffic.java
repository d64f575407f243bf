package org.spanlife.fatigue.internal.loading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.spanlife.fatigue.model.SimulatedLoading;
import org.spanlife.numerics.distribution.Marginal;
import org.spanlife.numerics.distribution.Marginals;
import org.spanlife.numerics.random.RandomStream;
import org.spanlife.structure.dynamics.DeckResponse;
import org.spanlife.structure.dynamics.Vehicle;

/**
 * Random traffic in lanes. With one seed, a busier lane has the vehicles of a quieter one at the same times, and others
 * between them, so that two volumes differ by their traffic and not by their luck.
 */
final class Traffic {
    private static final double DAY = 86_400;
    /** The road's profile has no waves longer than about this, in m. */
    private static final double PROFILE_LENGTH = 15;

    private static final int ENOUGH_VEHICLES = 30;
    /** Below this share of the weight of the most damaging class, a vehicle loads the deck and does not shake it. */
    private static final double SHAKING = 0.05;

    private static final Comparator<Arrival> BY_TIME = (one, other) -> Double.compare(one.time(), other.time());

    private final List<Double> lanes;
    private final List<Kind> kinds;
    /** For each kind, the share of the vehicles that are of it or of one before it. */
    private final double[] sharesUpTo;
    /** The kind that does most damage. */
    private final Kind worst;

    private final double speed;
    private final double leastGap;
    private final double profileDeviation;

    private record Kind(String name, double share, Marginal weight, double frequency, double damping) {}

    /** A vehicle as it enters the deck, in s and kN. The seed gives the road under it. */
    record Arrival(double time, boolean rightward, int kind, double weight, long seed) {}

    private record Crossing(Vehicle vehicle, RandomStream road) {}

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
        worst = kinds.stream()
                .max(Comparator.comparingDouble(
                        kind -> kind.share() * Math.pow(kind.weight().mean(), Spectrum.TYPICAL_SLOPE)))
                .orElseThrow();
        speed = loading.getSpeed() / 3.6;
        leastGap = loading.getLeastGap();
        // A first-order process whose spectrum is G(n0)·(n0/n)² for short waves.
        profileDeviation = Math.PI * 0.1 * Math.sqrt(loading.getRoughness() * 1e-6 * PROFILE_LENGTH);
    }

    /** In s, for a deck of this length in m. */
    double crossingTime(double length) {
        return length / speed;
    }

    /** The mean weight in kN of the class that does most damage. */
    double worstWeight() {
        return worst.weight().mean();
    }

    /** The longest time step in s that follows the vehicles' bouncing. */
    double longestStep() {
        return Math.min(
                0.02, 0.04 / kinds.stream().mapToDouble(Kind::frequency).max().orElseThrow());
    }

    /** The blocks cannot show how vehicles that came in none of them shake the bridge. */
    Optional<String> warning(double seconds) {
        double expected = lanes.stream().mapToDouble(Double::doubleValue).sum() * seconds / DAY * worst.share() / 100;
        return expected > 0 && expected < ENOUGH_VEHICLES
                ? Optional.of("The simulated time holds only about " + Math.round(expected) + " vehicles of the class '"
                        + worst.name() + "', which does most damage, so β is rough. Simulate more blocks.")
                : Optional.empty();
    }

    /** The vehicles that enter in so many seconds, in order of time. */
    List<Arrival> arrivals(double seconds, long seed) {
        List<Arrival> arrivals = new ArrayList<>();
        for (int lane = 0; lane < lanes.size(); lane++) {
            arrivals.addAll(inLane(lane, seconds, new RandomStream(seed, lane)));
        }
        arrivals.sort(BY_TIME);
        return arrivals;
    }

    /** A Poisson process less the arrivals within the least gap of the one before, which leaves that gap plus an exponential one. */
    private List<Arrival> inLane(int lane, double seconds, RandomStream random) {
        double expected = seconds / (DAY / lanes.get(lane) - leastGap);
        List<Arrival> candidates = new ArrayList<>();
        for (double count = random.nextExponential(); count < expected; count += random.nextExponential()) {
            candidates.add(draw(lane, seconds, random));
        }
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

    /** These vehicles on a deck that is empty at first. */
    Flow flow(List<Arrival> arrivals, double length, double step) {
        return new Flow(arrivals, length, step);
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

    /** The vehicles of one history. All have one speed, so they leave in the order in which they came. */
    final class Flow {
        private final double length;
        private final Arrival[] heavy;
        private final Crossing[] crossings;
        private final Arrival[] light;
        private int entered;
        private int left;
        private int lightLeft;

        /** The share of the road's profile that lasts for a step, and the deviation of what is new in it. */
        private final double kept;

        private final double fresh;

        private Flow(List<Arrival> arrivals, double length, double step) {
            kept = Math.exp(-speed * step / PROFILE_LENGTH);
            fresh = profileDeviation * Math.sqrt(1 - kept * kept);
            this.length = length;
            double least = SHAKING * worstWeight();
            heavy = arrivals.stream().filter(each -> each.weight() >= least).toArray(Arrival[]::new);
            light = arrivals.stream().filter(each -> each.weight() < least).toArray(Arrival[]::new);
            crossings = new Crossing[heavy.length];
        }

        /** Loads the deck with the heavy vehicles for the step at this time. */
        void drive(DeckResponse.Motion deck, double time) {
            for (; entered < heavy.length && heavy[entered].time() <= time; entered++) {
                crossings[entered] = enter(heavy[entered]);
            }
            while (left < entered && isOff(crossings[left].vehicle().place())) {
                left++;
            }
            for (int i = left; i < entered; i++) {
                Vehicle vehicle = crossings[i].vehicle();
                vehicle.drive(
                        deck,
                        kept * vehicle.road() + fresh * crossings[i].road().nextGaussian());
            }
        }

        private boolean isOff(double place) {
            return place < 0 || place > length;
        }

        /** Loads it with the light ones, which only a step whose stresses are read needs. */
        void rest(DeckResponse.Motion deck, double time) {
            while (lightLeft < light.length && (time - light[lightLeft].time()) * speed > length) {
                lightLeft++;
            }
            for (int i = lightLeft; i < light.length && light[i].time() <= time; i++) {
                double driven = (time - light[i].time()) * speed;
                deck.press(light[i].rightward() ? driven : length - driven, -light[i].weight());
            }
        }

        private Crossing enter(Arrival arrival) {
            Kind kind = kinds.get(arrival.kind());
            return new Crossing(
                    new Vehicle(
                            arrival.weight(),
                            kind.frequency(),
                            kind.damping(),
                            arrival.rightward() ? 0 : length,
                            arrival.rightward() ? speed : -speed),
                    new RandomStream(arrival.seed(), 0));
        }
    }
}
