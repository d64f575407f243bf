package org.spanlife.reliability.internal.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.spanlife.core.reliability.DesignPoint;
import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.run.Execution;
import org.spanlife.numerics.distribution.StandardNormal;
import org.spanlife.numerics.function.Vectors;
import org.spanlife.numerics.random.RandomStream;
import org.spanlife.reliability.internal.Space;

/** The search for all design points: from the origin, from the axes, and from failures that no known point explains. */
public final class DesignPoints {
    private static final int MOST_AXES = 12;
    private static final int MOST_APPROACH_STEPS = 40;
    private static final int MOST_FOLLOWED = 150;
    /** Every start is turned by about this angle, so that none rests on a saddle by symmetry. */
    private static final double JITTER = 0.02;

    private static final double SAME_DIRECTION = 0.999;
    /** A point this much less likely than the nearest is left out. */
    private static final double NEGLIGIBLE = 1e-4;

    private final Space space;
    private final long callLimit;
    private final Execution execution;
    private final RandomStream random;
    private final double atOrigin;
    private final Ray ray;
    private final List<Descent.Outcome> found = new ArrayList<>();
    private double unfinished = Double.POSITIVE_INFINITY;
    private double undefinedAt = Double.POSITIVE_INFINITY;

    /** Searches until the problem has cost about {@code callLimit} calls, probing each of a few spheres at {@code probes} points. */
    public DesignPoints(Space space, long callLimit, int probes, Execution execution) {
        this.space = space;
        this.callLimit = callLimit;
        this.execution = execution;
        random = execution.stream(-1);
        int n = space.dimension();
        atOrigin = space.value(new double[n]);
        ray = new Ray(space, atOrigin);
        if (!Double.isFinite(atOrigin) || atOrigin == 0) {
            return;
        }
        approach(new double[n]);
        int[] axes = random.permutation(n);
        for (int i = 0; i < 2 * Math.min(n, MOST_AXES); i++) {
            double[] start = new double[n];
            start[axes[i / 2]] = (i % 2 == 0 ? 1 : -1) * (found.isEmpty() ? 3 : nearest() + 1);
            approach(start);
        }
        for (double radius = 2; found.isEmpty() && radius < Space.FARTHEST; radius *= 1.5) {
            probe(radius, probes);
        }
        for (double share : found.isEmpty() ? new double[0] : new double[] {1.8, 1.3, 1.1, 0.98, 0.6}) {
            probe(share * nearest(), probes);
        }
        // In many dimensions a point of those spheres lies far out along no single direction.
        for (double share = Math.sqrt(n) / 2; share > 2 && !found.isEmpty(); share /= 1.3) {
            probe(share * nearest(), probes);
        }
    }

    private boolean mayContinue() {
        execution.checkCancelled();
        return space.calls() < callLimit;
    }

    private double nearest() {
        return found.getFirst().point().distance();
    }

    /** Newton steps toward the limit state, shortened where they overshoot or land on undefined points; then a descent. */
    private void approach(double[] start) {
        double[] u = start;
        double value = mayContinue() ? ray.value(u) : Double.NaN;
        for (int step = 0; step < MOST_APPROACH_STEPS && value > 0 && mayContinue(); step++) {
            double[] gradient = Vectors.times(space.gradient(u), ray.sign());
            double steepness = Vectors.length(gradient);
            double length = Math.min(1.05 * value / steepness + 1e-6, 4);
            double next = value;
            double[] moved = u;
            for (int halving = 0; halving < 12 && steepness > 0 && !(next < value); halving++, length /= 2) {
                moved = Vectors.plus(u, -length / steepness, gradient);
                next = ray.value(moved);
            }
            if (!(next < value) || Vectors.length(moved) > Space.FARTHEST) {
                break;
            }
            u = moved;
            value = next;
        }
        if (Vectors.length(u) > 0) {
            descend(u);
        }
    }

    private void probe(double radius, int count) {
        Space.Block block = space.newBlock();
        List<double[]> across = new ArrayList<>();
        for (int done = 0; done < count && mayContinue(); done += block.capacity) {
            int size = Math.min(block.capacity, count - done);
            for (int i = 0; i < size; i++) {
                block.set(i, Vectors.times(Vectors.unit(random.gaussians(space.dimension())), radius));
            }
            double[] values = block.evaluate(size);
            for (int i = 0; i < size; i++) {
                if (ray.isAcross(ray.sign() * values[i])) {
                    across.add(Vectors.row(block.u, i));
                } else if (Double.isNaN(values[i])) {
                    undefinedAt = Math.min(undefinedAt, radius);
                }
            }
        }
        follow(across, 6);
    }

    /** Descends from points across the limit state that lie beyond no known design point, until {@code patience} of them in a row bring nothing new. */
    public void follow(List<double[]> points, int patience) {
        int fruitless = 0;
        for (double[] u : points) {
            if (fruitless < patience
                    && found.size() < MOST_FOLLOWED
                    && Double.isFinite(atOrigin)
                    && atOrigin != 0
                    && found.stream()
                            .map(Descent.Outcome::point)
                            .noneMatch(known -> Vectors.dot(Vectors.unit(known.v()), u) >= known.distance())) {
                int before = found.size();
                descend(u);
                fruitless = found.size() > before ? 0 : fruitless + 1;
            }
        }
    }

    private void descend(double[] u) {
        if (!mayContinue()) {
            return;
        }
        double[] turned =
                Vectors.unit(Vectors.plus(Vectors.unit(u), JITTER / Math.sqrt(u.length), random.gaussians(u.length)));
        Descent descent = new Descent(space, ray, this::mayContinue);
        descent.from(turned, Vectors.length(u), this::isKnown)
                .or(() -> descent.from(Vectors.unit(u), Vectors.length(u), this::isKnown))
                .ifPresent(outcome -> {
                    if (outcome.end() == Descent.End.UNFINISHED) {
                        unfinished = Math.min(unfinished, outcome.point().distance());
                    } else if (!isKnown(outcome.point())) {
                        found.removeIf(other -> isAligned(other.point(), outcome.point()));
                        found.add(outcome);
                        found.sort(
                                Comparator.comparingDouble(each -> each.point().distance()));
                    }
                });
    }

    private boolean isKnown(Descent.Point point) {
        return found.stream()
                .map(Descent.Outcome::point)
                .anyMatch(known -> isAligned(known, point) && point.distance() >= known.distance() * (1 - 1e-9));
    }

    private static boolean isAligned(Descent.Point first, Descent.Point second) {
        return Vectors.dot(Vectors.unit(first.v()), Vectors.unit(second.v())) > SAME_DIRECTION;
    }

    /** The design points that matter, nearest first. Empty if the nearest is not known for sure. */
    public List<DesignPoint> points() {
        if (atOrigin == 0) {
            double[] origin = new double[space.dimension()];
            double[] direction = Vectors.unit(Vectors.times(space.gradient(origin), -1));
            return Double.isFinite(Vectors.length(direction))
                    ? List.of(new DesignPoint(0, origin, direction))
                    : List.of();
        }
        if (found.isEmpty() || unfinished < nearest() * (1 - 1e-4)) {
            return List.of();
        }
        return found.stream()
                .map(Descent.Outcome::point)
                .filter(point -> StandardNormal.cdf(-point.distance()) >= NEGLIGIBLE * StandardNormal.cdf(-nearest()))
                .map(point -> new DesignPoint(
                        ray.sign() * point.distance(),
                        Vectors.times(Vectors.unit(point.v()), point.distance()),
                        Vectors.times(Vectors.unit(point.v()), ray.sign())))
                .toList();
    }

    /** Whether the limit state has no tangent plane at the nearest point. */
    public boolean isCorner() {
        return !found.isEmpty() && found.getFirst().end() == Descent.End.CORNER;
    }

    /** Why {@link #points()} is empty. */
    public String whyNone() {
        if (!Double.isFinite(atOrigin) || atOrigin == 0) {
            return "The limit state is " + (atOrigin == 0 ? "zero and flat" : "undefined or infinite")
                    + " at the median of the variables, where the search for a design point starts. Use a sampling solver.";
        }
        if (!mayContinue() || unfinished < Double.POSITIVE_INFINITY) {
            return "The search for the design point did not converge in " + space.calls()
                    + " calls. Allow more calls, or use a sampling solver.";
        }
        return "No design point was found: the limit state was " + (atOrigin > 0 ? "above zero" : "at most zero")
                + " at every point tried, out to 37 standard deviations.";
    }

    /** Adds the points to an estimate, with what limits trust in them. */
    public Estimate.Builder describe() {
        Estimate.Builder estimate = new Estimate.Builder().designPoints(points());
        if (!points().isEmpty() && !mayContinue()) {
            estimate.warn(
                    "The calls ran out before all starts were tried, so a nearer design point may have been missed.");
        }
        if (!found.isEmpty() && undefinedAt < nearest()) {
            estimate.warn(
                    "The limit state is undefined at points nearer than the design point. Sampling solvers count such points as failures.");
        }
        return estimate;
    }
}
