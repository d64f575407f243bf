package org.spanlife.structure.dynamics;

/**
 * A sprung mass that drives over a deck and bounces with it.
 *
 * @since 1.0
 * @deprecated a helper of the built-in bundles, which goes on working and is not meant for plug-ins
 */
@Deprecated(since = "1.1")
public final class Vehicle {
    private static final double GRAVITY = 9.81;

    private final double weight;
    private final double circularFrequency;
    private final double damping;
    private final double speed;
    private double place;
    private int node;
    private double road;
    private double ground;
    private double height;
    private double rise;

    /** In kN, Hz, m and m/s. A negative speed is to the left. */
    public Vehicle(double weight, double frequency, double damping, double place, double speed) {
        this.weight = weight;
        circularFrequency = 2 * Math.PI * frequency;
        this.damping = damping;
        this.place = place;
        this.speed = speed;
    }

    public double place() {
        return place;
    }

    /** The height of the road's profile under it. */
    public double road() {
        return road;
    }

    /** Loads the deck for one step and moves on. It cannot pull on the road. */
    public void drive(DeckResponse.Motion deck, double profile) {
        double before = ground;
        road = profile;
        node = deck.locate(place, node);
        ground = deck.deflection(place) + profile;
        double acceleration = Math.max(
                -GRAVITY,
                circularFrequency
                        * (circularFrequency * (ground - height)
                                + 2 * damping * ((ground - before) * (1 / deck.step()) - rise)));
        deck.push(place, -weight * (1 + acceleration * (1 / GRAVITY)));
        rise += acceleration * deck.step();
        height += rise * deck.step();
        place += speed * deck.step();
    }
}
