package org.spanlife.fatigue.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spanlife.fatigue.internal.loading.Spectrum;
import org.spanlife.numerics.distribution.NormalTail;
import org.spanlife.numerics.distribution.StandardNormal;
import org.spanlife.numerics.function.Polyline;
import org.spanlife.numerics.function.Vectors;

/**
 * The yearly moment Σ n·Sᵐ that a cable meets, with its stress factor and model error. All that is uncertain in it lasts for
 * life, and is joined into one standard normal variable. Its values are kept at fixed nodes of that variable.
 */
final class CableLoad {
    private static final double STEP = 0.08;
    private static final double[] NODES =
            IntStream.rangeClosed(-112, 212).mapToDouble(k -> k * STEP).toArray();
    private static final double[] WEIGHTS =
            DoubleStream.of(NODES).map(u -> STEP * StandardNormal.density(u)).toArray();

    static final int NODE_COUNT = NODES.length;

    private static final double SLOPE_STEP = 0.25;
    /** The sum of the two errors is smooth, so it is found at every few nodes only. */
    private static final int STRIDE = 4;

    private final Spectrum spectrum;
    private final double logFactor;
    private final double modelVariance;
    private final Map<Integer, double[]> bySlope = new ConcurrentHashMap<>();

    CableLoad(Spectrum spectrum, double stressFactor, double modelCov) {
        this.spectrum = spectrum;
        logFactor = Math.log(stressFactor);
        modelVariance = Math.log1p(modelCov * modelCov);
    }

    /** The place among the nodes of a value of their variable. */
    static double nodeOf(double value) {
        return (value - NODES[0]) / STEP;
    }

    /** The expectation of a value that is given by node. */
    static double mean(double[] byNode) {
        return Vectors.dot(WEIGHTS, byNode);
    }

    /** ln of the moment with no error. */
    double nominalLogMoment(double slope) {
        return spectrum.logMoment().applyAsDouble(slope) + slope * logFactor;
    }

    /** ln of the moment at each node, in a new array. */
    double[] logMoments(double slope) {
        int left = Math.max(1, (int) (slope / SLOPE_STEP));
        double share = slope / SLOPE_STEP - left;
        double[] below = bySlope.computeIfAbsent(left, this::tabulate);
        double[] above = bySlope.computeIfAbsent(left + 1, this::tabulate);
        double[] moments = new double[NODE_COUNT];
        Arrays.setAll(moments, k -> below[k] + share * (above[k] - below[k]));
        return moments;
    }

    private double[] tabulate(int steps) {
        double slope = steps * SLOPE_STEP;
        DoubleUnaryOperator joined =
                withNormalError(spectrum.uncertainLogMoment().apply(slope), slope * Math.sqrt(modelVariance));
        return DoubleStream.of(NODES)
                .map(u -> joined.applyAsDouble(u) + slope * (logFactor - modelVariance / 2))
                .toArray();
    }

    /**
     * The quantiles of a variable plus an independent normal error. Adding the squares of their offsets is exact for a
     * normal variable, and serves for an error too slight for the nodes. Otherwise it only picks the values whose
     * probabilities are then found by convolution.
     */
    private static DoubleUnaryOperator withNormalError(DoubleUnaryOperator quantile, double deviation) {
        double median = quantile.applyAsDouble(0);
        DoubleUnaryOperator guess =
                u -> median + Math.copySign(Math.hypot(quantile.applyAsDouble(u) - median, deviation * u), u);
        double spread = quantile.applyAsDouble(1) - median;
        double[] values = DoubleStream.of(NODES).map(quantile).toArray();
        if (deviation <= STEP * spread || isNormal(values, median, spread)) {
            return guess;
        }
        DoubleStream.Builder places = DoubleStream.builder();
        DoubleStream.Builder sums = DoubleStream.builder();
        double last = Double.NEGATIVE_INFINITY;
        for (int node = 0; node < NODE_COUNT; node += STRIDE) {
            double sum = guess.applyAsDouble(NODES[node]);
            double side = Math.copySign(1, NODES[node]);
            double tail = tail(values, sum, side / deviation);
            double place = side * StandardNormal.reliabilityIndex(tail);
            if (Double.isFinite(place) && place > last) {
                places.add(place);
                sums.add(sum);
                last = place;
            }
        }
        return new Polyline(places.build().toArray(), sums.build().toArray())::at;
    }

    private static boolean isNormal(double[] values, double median, double spread) {
        return IntStream.range(0, NODE_COUNT).allMatch(k -> Math.abs(values[k] - median - NODES[k] * spread) < 1e-9);
    }

    private static double tail(double[] values, double sum, double perDeviation) {
        double tail = 0;
        for (int k = 0; k < NODE_COUNT; k++) {
            tail += WEIGHTS[k] * NormalTail.beyond((sum - values[k]) * perDeviation);
        }
        return tail;
    }
}
