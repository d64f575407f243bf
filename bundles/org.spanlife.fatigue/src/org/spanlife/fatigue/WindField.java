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
 * @since 1.0
 * @deprecated a helper of the built-in bundles, which goes on working and is not meant for plug-ins
 */
@Deprecated(since = "1.1")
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
        double[] draws = new double[count];
        double resolution = 1 / (count * step);
        double[] amplitudes = IntStream.range(0, count / 2)
                .mapToDouble(k -> k == 0 ? 0 : Math.sqrt(spectrum(k * resolution) * resolution))
                .toArray();
        for (int p = 0; p < places.length; p += 2) {
            // One transform serves two places: the first's history is its real part, and the second's its imaginary
            // part.
            double[][] pair = new double[2][count];
            for (int second = 0; second < 2 && p + second < places.length; second++) {
                int at = p + second;
                random.gaussians(draws, count);
                moveOn(
                        normals,
                        at == 0 ? 0 : Math.exp(-decay * resolution * (places[at] - places[at - 1]) / meanSpeed),
                        draws);
                add(normals, amplitudes, pair[second], pair[1 - second], 1 - 2 * second);
            }
            FastFourierTransformer.transformInPlace(pair, DftNormalization.STANDARD, TransformType.FORWARD);
            System.arraycopy(pair, 0, histories, p, Math.min(2, places.length - p));
        }
        return histories;
    }

    /** To the next place, with which the coherence at the lowest frequency is given. At the k-th it is the k-th power of that. */
    private static void moveOn(double[][] normals, double lowest, double[] draws) {
        double[] real = normals[0];
        double[] imaginary = normals[1];
        double coherence = 1;
        for (int k = 1; k < real.length; k++) {
            coherence = coherence < 1e-20 ? 0 : coherence * lowest;
            double fresh = Math.sqrt(1 - coherence * coherence);
            real[k] = coherence * real[k] + fresh * draws[2 * k];
            imaginary[k] = coherence * imaginary[k] + fresh * draws[2 * k + 1];
        }
    }

    /** Half of each coefficient, and its conjugate at the negative frequency, make a real history. */
    private static void add(double[][] normals, double[] amplitudes, double[] even, double[] odd, int sign) {
        for (int k = 1; k < amplitudes.length; k++) {
            double real = amplitudes[k] * normals[0][k] / 2;
            double imaginary = sign * amplitudes[k] * normals[1][k] / 2;
            even[k] += real;
            even[even.length - k] += real;
            odd[k] += imaginary;
            odd[odd.length - k] -= imaginary;
        }
    }
}
