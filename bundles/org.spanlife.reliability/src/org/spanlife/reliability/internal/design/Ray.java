package org.spanlife.reliability.internal.design;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.spanlife.numerics.function.Vectors;
import org.spanlife.reliability.internal.Space;

/** Finds where a ray from the origin crosses to the other side of the limit state. */
final class Ray {
    private static final int MOST_STEPS = 120;

    private final Space space;
    private final double atOrigin;

    /**
     * A crossing.
     *
     * @param jumps whether the margin leaps across zero there, so that its gradient says nothing about the surface
     */
    record Crossing(double distance, boolean jumps) {
        static final Crossing NONE = new Crossing(Double.POSITIVE_INFINITY, false);

        boolean exists() {
            return distance < Double.POSITIVE_INFINITY;
        }
    }

    Ray(Space space, double atOrigin) {
        this.space = space;
        this.atOrigin = atOrigin;
    }

    /** 1 if the origin is safe, else −1. */
    double sign() {
        return atOrigin > 0 ? 1 : -1;
    }

    /** The margin, made positive on the origin's side. */
    double value(double[] u) {
        return sign() * space.value(u);
    }

    /** Whether a value from {@link #value} lies across the limit state. Zero belongs to failure; NaN lies nowhere. */
    boolean isAcross(double value) {
        return value < 0 || value == 0 && atOrigin > 0;
    }

    /** The crossing near a guessed distance along a unit vector, to a relative tolerance. */
    Crossing cross(double[] direction, double guess, double tolerance) {
        double near = 0;
        double nearValue = Math.abs(atOrigin);
        double far = Math.min(guess, Space.FARTHEST);
        double undefinedFrom = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            double value = value(Vectors.times(direction, far));
            if (isAcross(value)) {
                return narrow(direction, near, nearValue, far, value, tolerance);
            }
            double next = far;
            if (Double.isNaN(value)) {
                undefinedFrom = far;
            } else {
                // A little past the secant's root, and never so far as to leap over a thin failure region.
                double secant = value < nearValue ? 1.2 * value * (far - near) / (nearValue - value) : far;
                next = far
                        + Math.clamp(
                                secant,
                                Math.min(1e-6 * far * (1L << Math.min(40, 2 * step)), 0.3 * far),
                                0.3 * far + 0.5);
                near = far;
                nearValue = value;
            }
            if (near >= Space.FARTHEST || undefinedFrom - near < 1e-12) {
                break;
            }
            far = next < undefinedFrom ? Math.min(next, Space.FARTHEST) : (near + undefinedFrom) / 2;
        }
        return Crossing.NONE;
    }

    /** Brent's method on the bracket. Zero and undefined values are given a side, so that it always has a sign to follow. */
    private Crossing narrow(
            double[] direction, double near, double nearValue, double far, double farValue, double tolerance) {
        double[] closest = {nearValue, farValue};
        UnivariateFunction sided = distance -> {
            double value = distance == near
                    ? nearValue
                    : distance == far ? farValue : value(Vectors.times(direction, distance));
            boolean across = Double.isNaN(value) || isAcross(value);
            double size = Double.isNaN(value) ? nearValue : Math.min(Math.abs(value), 1e150);
            if (distance != near && distance != far) {
                closest[across ? 1 : 0] = size;
            }
            return (across ? -1 : 1) * Math.max(size, 1e-150);
        };
        double distance = new BrentSolver(tolerance, 1e-14, 0).solve(10 * MOST_STEPS, sided, near, far);
        return new Crossing(
                distance,
                Math.min(Math.abs(closest[0]), Math.abs(closest[1])) > 1e-6 * Math.abs(atOrigin)
                        || farValue == 0 && closest[1] == 0 && closest[0] > 1e-6 * Math.abs(atOrigin));
    }
}
