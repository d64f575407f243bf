package org.spanlife.deterioration.internal.girder;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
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
        PowerDecline best = null;
        double bestError = Double.POSITIVE_INFINITY;
        double last = ages[ages.length - 1];
        double[] changes =
                DoubleStream.of(indices).map(each -> each - indices[0]).toArray();
        double[] shape = new double[ages.length];
        for (int start = 0; start < 100; start++) {
            for (int power = 10; power <= 80; power++) {
                PowerDecline unit = new PowerDecline(0, start * last / 100, 1, power / 20.0);
                for (int i = 0; i < shape.length; i++) {
                    shape[i] = unit.at(ages[i]);
                }
                double rate = Vectors.dot(shape, changes) / Vectors.dot(shape, shape);
                PowerDecline candidate = new PowerDecline(indices[0], unit.onset(), rate, unit.exponent());
                double error = 0;
                for (int i = 0; i < shape.length; i++) {
                    error = Math.max(error, Math.abs(candidate.rate() * shape[i] - changes[i]));
                }
                if (error < bestError) {
                    best = candidate;
                    bestError = error;
                }
            }
        }
        if (best != null && bestError <= TOLERATED) {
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
                "Straight lines through the points; the best power law misses one by " + Numbers.format(bestError),
                errorBetween(line::at, false, ages, indices));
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
