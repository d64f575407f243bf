package org.spanlife.deterioration.internal.girder;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.timeline.PerformanceCurve;
import org.spanlife.deterioration.internal.PowerDecline;
import org.spanlife.numerics.function.Polyline;
import org.spanlife.numerics.function.Vectors;

/**
 * A curve fitted to the least β by age: β0 − a·(t − t0)ⁿ, or where that misses a point by too much, straight lines
 * through the points. Either is made never to rise.
 *
 * @param onset the age at which corrosion is taken to start, which bounds the windows of interventions
 * @param greatestError at the points, and between them as far as their curvature shows it
 */
record LifetimeFunction(PerformanceCurve index, double onset, String form, double greatestError)
        implements PerformanceCurve {
    private static final double TOLERATED = 0.08;
    /** An index above this decides nothing, and nor does one below 0. */
    private static final double IMMATERIAL = 7;

    /** Whether the index between a point and the next can decide anything. */
    static boolean matters(double[] indices, int gap) {
        return Math.min(indices[gap], indices[gap + 1]) < IMMATERIAL && Math.max(indices[gap], indices[gap + 1]) > 0;
    }

    static boolean matters(double index) {
        return index > 0 && index < IMMATERIAL;
    }

    static LifetimeFunction fit(double[] ages, double[] indices, double onset) {
        double last = ages[ages.length - 1];
        Trial fitted = new Trial(null, Double.POSITIVE_INFINITY);
        for (int start = 0; start < 100; start++) {
            for (int power = 10; power <= 80; power++) {
                Trial trial = Trial.of(new PowerDecline(0, start * last / 100, 1, power / 20.0), ages, indices);
                fitted = trial.error() < fitted.error() ? trial : fitted;
            }
        }
        PowerDecline best = fitted.curve();
        if (fitted.error() <= TOLERATED) {
            return new LifetimeFunction(
                    best,
                    onset,
                    Numbers.format(best.initial()) + " − " + Numbers.format(best.rate()) + "·(t − "
                            + Numbers.format(best.onset()) + ")^" + Numbers.format(best.exponent()),
                    errorBetween(best::at, true, ages, indices));
        }
        double[] falling = indices.clone();
        Arrays.parallelPrefix(falling, Math::min);
        Lines line = new Lines(ages, falling, new Polyline(ages, falling), onset);
        return new LifetimeFunction(
                line,
                onset,
                "Straight lines through the points; the best power law misses one by " + Numbers.format(fitted.error()),
                errorBetween(line::at, false, ages, indices));
    }

    /** A power law with the most by which it misses a point. */
    private record Trial(PowerDecline curve, double error) {
        /** The multiple of a decline that fits best by least squares. */
        static Trial of(PowerDecline unit, double[] ages, double[] indices) {
            double[] shape = new double[ages.length];
            double[] changes = new double[ages.length];
            for (int i = 0; i < shape.length; i++) {
                shape[i] = unit.at(ages[i]);
                changes[i] = indices[i] - indices[0];
            }
            double rate = Vectors.dot(shape, changes) / Vectors.dot(shape, shape);
            PowerDecline curve = new PowerDecline(indices[0], unit.onset(), rate, unit.exponent());
            double error = 0;
            for (int i = 0; i < shape.length; i++) {
                error = Math.max(error, Math.abs(curve.rate() * shape[i] - changes[i]));
            }
            return new Trial(curve, error);
        }
    }

    /** A smooth curve follows the bends of the points, and leaves only those of its misses. Straight lines follow none. */
    private static double errorBetween(DoubleUnaryOperator curve, boolean smooth, double[] ages, double[] indices) {
        double[] misses = new double[ages.length];
        Arrays.setAll(misses, i -> curve.applyAsDouble(ages[i]) - indices[i]);
        Points bending = new Points(ages, smooth ? misses : indices);
        return IntStream.range(0, ages.length - 1)
                .mapToDouble(gap -> Math.max(Math.abs(misses[gap]), Math.abs(misses[gap + 1]))
                        + (matters(indices, gap) ? bending.bulge(gap) : 0))
                .max()
                .orElseThrow();
    }

    @Override
    public double at(double age) {
        return index.at(age);
    }

    @Override
    public double ageAt(double level, double from, double to) {
        return index.ageAt(level, from, to);
    }

    /** Straight lines through points that never rise, continued beyond the last. */
    private record Lines(double[] ages, double[] indices, Polyline line, double onset) implements PerformanceCurve {
        @Override
        public double at(double age) {
            return line.at(age);
        }

        @Override
        public double ageAt(double level, double from, double to) {
            if (at(from) <= level) {
                return from;
            }
            if (at(to) > level) {
                return Double.POSITIVE_INFINITY;
            }
            int right = 1;
            while (right < ages.length - 1 && indices[right] > level) {
                right++;
            }
            double share = (indices[right - 1] - level) / (indices[right - 1] - indices[right]);
            return Math.clamp(ages[right - 1] + share * (ages[right] - ages[right - 1]), from, to);
        }
    }
}
