package org.spanlife.fatigue;

import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.spanlife.numerics.random.RandomStream;

/**
 * Vertical gusts along a line, with a von Kármán spectrum and the coherence exp(−C·f·Δx/U). That coherence is a Markov
 * chain along the line, so each point's Fourier coefficients follow exactly from its neighbour's.
 *
 * @param deviation of the gusts, in m/s
 * @param length their integral scale, in m
 */
public record WindField(double meanSpeed, double deviation, double length, double decay) {
    /** The one-sided spectral density at a frequency in Hz. */
    public double spectrum(double frequency) {
        double reduced = frequency * length / meanSpeed;
        return 4
                * deviation
                * deviation
                * length
                / meanSpeed
                * (1 + 755.2 * reduced * reduced)
                / Math.pow(1 + 283.2 * reduced * reduced, 11.0 / 6);
    }

    /** A periodic history at each of the ascending places, of {@code count} steps, which is a power of two. */
    public double[][] simulate(double[] places, double step, int count, RandomStream random) {
        double[][] histories = new double[places.length][];
        double[][] normals = new double[2][count / 2];
        double resolution = 1 / (count * step);
        double[] amplitudes = IntStream.range(0, count / 2)
                .mapToDouble(k -> k == 0 ? 0 : Math.sqrt(spectrum(k * resolution) * resolution))
                .toArray();
        for (int p = 0; p < places.length; p++) {
            double[][] coefficients = new double[2][count];
            for (int k = 1; k < count / 2; k++) {
                double coherence =
                        p == 0 ? 0 : Math.exp(-decay * k * resolution * (places[p] - places[p - 1]) / meanSpeed);
                for (int part = 0; part < 2; part++) {
                    normals[part][k] =
                            coherence * normals[part][k] + Math.sqrt(1 - coherence * coherence) * random.nextGaussian();
                    coefficients[part][k] = amplitudes[k] * normals[part][k];
                }
            }
            FastFourierTransformer.transformInPlace(coefficients, DftNormalization.STANDARD, TransformType.FORWARD);
            histories[p] = coefficients[0];
        }
        return histories;
    }
}
