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
 */
record LifetimeFunction(DoubleUnaryOperator index, double onset, String form, double greatestError)
        implements PerformanceCurve {
    private static final double TOLERATED = 0.08;

    static LifetimeFunction fit(double[] ages, double[] indices, double onset) {
        PowerDecline best = null;
        double bestError = Double.POSITIVE_INFINITY;
        double last = ages[ages.length - 1];
        for (int start = 0; start < 100; start++) {
            for (int power = 10; power <= 80; power++) {
                PowerDecline unit = new PowerDecline(0, start * last / 100, 1, power / 20.0);
                double[] shape = DoubleStream.of(ages).map(unit::at).toArray();
                double rate = Vectors.dot(
                                shape,
                                DoubleStream.of(indices)
                                        .map(each -> each - indices[0])
                                        .toArray())
                        / Vectors.dot(shape, shape);
                PowerDecline candidate = new PowerDecline(indices[0], unit.onset(), rate, unit.exponent());
                double error = error(candidate::at, ages, indices);
                if (error < bestError) {
                    best = candidate;
                    bestError = error;
                }
            }
        }
        if (best != null && bestError <= TOLERATED) {
            return new LifetimeFunction(
                    best::at,
                    onset,
                    Numbers.format(best.initial()) + " − " + Numbers.format(best.rate()) + "·(t − "
                            + Numbers.format(best.onset()) + ")^" + Numbers.format(best.exponent()),
                    bestError);
        }
        double[] falling = indices.clone();
        Arrays.parallelPrefix(falling, Math::min);
        Polyline line = new Polyline(ages, falling);
        return new LifetimeFunction(
                line::at,
                onset,
                "Straight lines through the points; the best power law misses one by " + Numbers.format(bestError),
                error(line::at, ages, indices));
    }

    private static double error(DoubleUnaryOperator curve, double[] ages, double[] indices) {
        return IntStream.range(0, ages.length)
                .mapToDouble(i -> Math.abs(curve.applyAsDouble(ages[i]) - indices[i]))
                .max()
                .orElseThrow();
    }

    @Override
    public double at(double age) {
        return index.applyAsDouble(age);
    }
}
