package org.spanlife.numerics.kernel;

import java.util.Arrays;
import java.util.Optional;

/**
 * Arithmetic on the first {@code n} elements of arrays. The output may be one of the inputs.
 *
 * <p>The plain loops are each a method of their own, which the JIT compiler turns into vector instructions. It can
 * do that for only part of {@code exp} and {@code log}, so long runs use the vector module where it is present. Their scalar twins do the
 * same roundings in the same order, so results do not depend on the module, the processor or the compiler's progress.
 *
 * @since 1.0
 * @deprecated a helper of the built-in bundles, which goes on working and is not meant for plug-ins
 */
@Deprecated(since = "1.1")
public final class Kernels {
    /** The vector module takes most of a second to compile, so a process turns to it only after this many elements. */
    private static final long WORTH_VECTORS = 1_000_000_000;

    private static final Transcendentals SCALAR = new ScalarTranscendentals();
    /** Updated without a lock: a lost update only delays a switch that changes no result. */
    private static long elementsDone;

    private Kernels() {}

    /** Holds the vector code, so that it is looked for only when wanted. */
    private static final class VectorCode {
        static final Optional<Transcendentals> FOUND = VectorModule.load();
    }

    /** The scalar implementation of {@code exp} and {@code log}. */
    public static Transcendentals scalar() {
        return SCALAR;
    }

    /** The implementation on the vector module, if this Java runtime has it. */
    public static Optional<Transcendentals> vector() {
        return VectorCode.FOUND;
    }

    public static void exp(double[] a, double[] out, int n) {
        choose(n).exp(a, out, 0, n);
    }

    public static void log(double[] a, double[] out, int n) {
        choose(n).log(a, out, 0, n);
    }

    private static Transcendentals choose(int n) {
        if (elementsDone < WORTH_VECTORS) {
            elementsDone += n;
            return SCALAR;
        }
        return VectorCode.FOUND.orElse(SCALAR);
    }

    /** {@code out = a·scale + shift}. */
    public static void affine(double[] a, double scale, double shift, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] * scale + shift;
        }
    }

    /** {@code out += a·scale}. */
    public static void addScaled(double[] a, double scale, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] += a[i] * scale;
        }
    }

    /**
     * {@code out = Σ rows[k]·weights[k]} over the first {@code count} rows, in single precision. The output must be none of the rows.
     *
     * @since 1.1
     */
    public static void combine(float[][] rows, float[] weights, int count, float[] out, int n) {
        Arrays.fill(out, 0, n, 0);
        for (int k = 0; k < count; k += 4) {
            addFour(rows, weights, k, count - 1, out, n);
        }
    }

    /** More terms in a turn would keep the compiler from using vector instructions. Those beyond the last row weigh nothing. */
    private static void addFour(float[][] rows, float[] weights, int k, int last, float[] out, int n) {
        float[] a = rows[k];
        float[] b = rows[Math.min(k + 1, last)];
        float[] c = rows[Math.min(k + 2, last)];
        float[] d = rows[Math.min(k + 3, last)];
        float ofA = weights[k];
        float ofB = k + 1 > last ? 0 : weights[k + 1];
        float ofC = k + 2 > last ? 0 : weights[k + 2];
        float ofD = k + 3 > last ? 0 : weights[k + 3];
        for (int i = 0; i < n; i++) {
            out[i] += a[i] * ofA + b[i] * ofB + (c[i] * ofC + d[i] * ofD);
        }
    }

    /**
     * A copy of {@code a·scale} in single precision.
     *
     * @since 1.1
     */
    public static float[] single(double[] a, double scale) {
        float[] out = new float[a.length];
        for (int i = 0; i < a.length; i++) {
            out[i] = (float) (a[i] * scale);
        }
        return out;
    }

    public static void sqrt(double[] a, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.sqrt(a[i]);
        }
    }

    public static void add(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] + b[i];
        }
    }

    public static void subtract(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] - b[i];
        }
    }

    public static void multiply(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] * b[i];
        }
    }

    public static void divide(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] / b[i];
        }
    }

    public static void min(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.min(a[i], b[i]);
        }
    }

    public static void max(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.max(a[i], b[i]);
        }
    }
}
