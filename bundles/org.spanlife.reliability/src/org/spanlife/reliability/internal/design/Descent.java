package org.spanlife.reliability.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.spanlife.numerics.function.Vectors;
import org.spanlife.reliability.internal.Space;

/**
 * One local search for a design point. It stays on the limit state and turns the direction from the origin so as to
 * shorten the distance r, by BFGS on ln r with a weak Wolfe line search. Its first step is that of Hasofer, Lind,
 * Rackwitz and Fiessler; unlike their iteration it cannot cycle, and it settles in the corners of parallel systems.
 */
final class Descent {
    private static final int MOST_ITERATIONS = 300;
    private static final int MOST_TRIALS = 30;
    private static final double ROOT_TOLERANCE = 1e-12;
    private static final double FLAT = 2e-5;

    private final Space space;
    private final Ray ray;
    private final BooleanSupplier mayContinue;

    /** How a search ended. */
    enum End {
        SMOOTH,
        CORNER,
        KNOWN,
        UNFINISHED
    }

    /** A direction v of any length, its distance to the limit state, and the gradient of ln r by v. */
    record Point(double[] v, double distance, double[] slope) {}

    record Outcome(Point point, End end) {}

    Descent(Space space, Ray ray, BooleanSupplier mayContinue) {
        this.space = space;
        this.ray = ray;
        this.mayContinue = mayContinue;
    }

    /** Descends from a direction, stopping early at a point that {@code known} accepts. Empty if the ray meets nothing. */
    Optional<Outcome> from(double[] direction, double guess, Predicate<Point> known) {
        Ray.Crossing first = ray.cross(direction, guess, ROOT_TOLERANCE);
        if (!first.exists()) {
            return Optional.empty();
        }
        Point here = withSlope(direction, first);
        List<double[][]> updates = new ArrayList<>();
        for (int iteration = 0; iteration < MOST_ITERATIONS && mayContinue.getAsBoolean(); iteration++) {
            double steepness = Vectors.length(here.slope()) * Vectors.length(here.v());
            if (steepness < FLAT || here.distance() < 1e-9 || known.test(here)) {
                return Optional.of(new Outcome(here, known.test(here) ? End.KNOWN : End.SMOOTH));
            }
            Point next = search(here, Vectors.times(inverseHessianTimes(here.slope(), updates), -1));
            if (next.distance() > here.distance() * (1 - 1e-11)) {
                if (updates.isEmpty() && mayContinue.getAsBoolean()) {
                    return Optional.of(new Outcome(
                            here,
                            !Double.isFinite(steepness)
                                    ? End.UNFINISHED
                                    : steepness < 100 * FLAT ? End.SMOOTH : End.CORNER));
                }
                updates.clear();
                continue;
            }
            double[] moved = Vectors.plus(next.v(), -1, here.v());
            double[] bent = Vectors.plus(next.slope(), -1, here.slope());
            if (Vectors.dot(moved, bent) > 0) {
                updates.add(new double[][] {moved, bent});
            }
            here = next;
        }
        return Optional.of(new Outcome(here, End.UNFINISHED));
    }

    private Point search(Point here, double[] step) {
        double rate = Vectors.dot(here.slope(), step);
        double longest = 2 * Vectors.length(here.v()) / Vectors.length(step);
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        double share = Math.min(1, longest);
        Point best = here;
        for (int trial = 0; trial < MOST_TRIALS && rate < 0 && mayContinue.getAsBoolean(); trial++) {
            double[] v = Vectors.plus(here.v(), share, step);
            Ray.Crossing crossing = ray.cross(Vectors.unit(v), here.distance(), ROOT_TOLERANCE);
            if (Math.log(crossing.distance() / here.distance()) < 1e-4 * share * rate) {
                best = withSlope(v, crossing);
                if (!(Vectors.dot(best.slope(), step) < 0.7 * rate) || share >= longest) {
                    break;
                }
                tooShort = share;
            } else {
                tooLong = share;
            }
            share = tooLong < Double.POSITIVE_INFINITY ? (tooShort + tooLong) / 2 : Math.min(2 * share, longest);
        }
        return best;
    }

    /** ∇ ln r = (d − ∇g / (∇g·d)) / |v| with d = v/|v|; by differences of r where the margin's gradient is of no use. */
    private Point withSlope(double[] v, Ray.Crossing crossing) {
        double[] direction = Vectors.unit(v);
        double distance = crossing.distance();
        if (!crossing.jumps()) {
            double[] gradient = space.gradient(Vectors.times(direction, distance));
            double outward = Vectors.dot(gradient, direction);
            if (ray.sign() * outward < 0 && Double.isFinite(outward)) {
                return new Point(
                        v,
                        distance,
                        Vectors.times(Vectors.plus(direction, -1 / outward, gradient), 1 / Vectors.length(v)));
            }
        }
        double[] slope = new double[v.length];
        for (int i = 0; i < v.length; i++) {
            for (double step = 1e-6; step != 0; step = step > 0 && !(Math.abs(slope[i]) < 1e4) ? -step : 0) {
                double[] moved = v.clone();
                moved[i] += step;
                slope[i] = Math.log(ray.cross(Vectors.unit(moved), distance, ROOT_TOLERANCE)
                                        .distance()
                                / distance)
                        / step;
            }
        }
        return new Point(v, distance, slope);
    }

    /** The two-loop recursion over all updates, from the identity. */
    private static double[] inverseHessianTimes(double[] vector, List<double[][]> updates) {
        double[] result = vector;
        double[] shares = new double[updates.size()];
        for (int i = shares.length - 1; i >= 0; i--) {
            double[][] update = updates.get(i);
            shares[i] = Vectors.dot(update[0], result) / Vectors.dot(update[0], update[1]);
            result = Vectors.plus(result, -shares[i], update[1]);
        }
        for (int i = 0; i < shares.length; i++) {
            double[][] update = updates.get(i);
            result = Vectors.plus(
                    result, shares[i] - Vectors.dot(update[1], result) / Vectors.dot(update[0], update[1]), update[0]);
        }
        return result;
    }
}
