package org.spanlife.fatigue.internal.loading;

import java.util.List;
import org.spanlife.fatigue.internal.loading.Traffic.Arrival;
import org.spanlife.numerics.random.RandomStream;
import org.spanlife.structure.dynamics.DeckResponse;
import org.spanlife.structure.dynamics.Vehicle;

/** The vehicles of one history, on a deck that is empty at first. All have one speed, so they leave in the order in which they came. */
final class Flow {
    /** The road's profile has no waves longer than about this, in m. */
    private static final double PROFILE_LENGTH = 15;

    /** A vehicle below this weight in kN, and below this share of the typical one, loads the deck and does not shake it. */
    private static final double CAR = 35;

    private static final double SHAKING = 0.06;

    private final Traffic traffic;
    private final double speed;
    private final double length;
    private final Arrival[] heavy;
    private final Crossing[] crossings;
    private final Arrival[] light;
    /** The deck's node that each light vehicle was last seen beyond. */
    private final int[] nodes;

    private int entered;
    private int left;
    private int lightLeft;

    /** The share of the road's profile that lasts for a step, and the deviation of what is new in it. */
    private final double kept;

    private final double fresh;

    private record Crossing(Vehicle vehicle, RandomStream road) {}

    /** @param roughness G(n0) of the road, in 10⁻⁶ m³ */
    Flow(Traffic traffic, List<Arrival> arrivals, double roughness, double length, double step) {
        this.traffic = traffic;
        speed = traffic.speed();
        // A first-order process whose spectrum is G(n0)·(n0/n)² for short waves.
        double profileDeviation = Math.PI * 0.1 * Math.sqrt(roughness * 1e-6 * PROFILE_LENGTH);
        kept = Math.exp(-speed * step / PROFILE_LENGTH);
        fresh = profileDeviation * Math.sqrt(1 - kept * kept);
        this.length = length;
        double least = Math.min(CAR, SHAKING * traffic.typicalWeight());
        heavy = arrivals.stream().filter(each -> each.weight() >= least).toArray(Arrival[]::new);
        light = arrivals.stream().filter(each -> each.weight() < least).toArray(Arrival[]::new);
        nodes = new int[light.length];
        crossings = new Crossing[heavy.length];
    }

    /** Loads the deck with the heavy vehicles for the step at this time. */
    void drive(DeckResponse.Motion deck, double time) {
        for (; entered < heavy.length && heavy[entered].time() <= time; entered++) {
            crossings[entered] =
                    new Crossing(traffic.entering(heavy[entered], length), new RandomStream(heavy[entered].seed(), 0));
        }
        while (left < entered && isOff(crossings[left].vehicle().place())) {
            left++;
        }
        for (int i = left; i < entered; i++) {
            Vehicle vehicle = crossings[i].vehicle();
            vehicle.drive(
                    deck, kept * vehicle.road() + fresh * crossings[i].road().nextGaussian());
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
            nodes[i] = deck.press(light[i].rightward() ? driven : length - driven, -light[i].weight(), nodes[i]);
        }
    }
}
