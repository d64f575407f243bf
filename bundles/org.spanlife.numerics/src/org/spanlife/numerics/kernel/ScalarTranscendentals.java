package org.spanlife.numerics.kernel;

/** The reference for {@link VectorTranscendentals}: change both together, operation for operation. */
final class ScalarTranscendentals implements Transcendentals {
    /** Beyond this, 2^k leaves the normal range. */
    static final double EXP_LIMIT = 700;
    /** Adding 1.5·2^52 rounds to a whole number, which then stands in the low bits. */
    static final double ROUNDER = 0x1.8p52;

    static final double LOG2_E = 1.4426950408889634;
    /** ln 2 in two parts, the first short enough for exact products with an exponent. */
    static final double LN2_HIGH = 0x1.62e42feep-1;

    static final double LN2_LOW = 0x1.a39ef35793c76p-33;
    static final long SQRT_HALF_BITS = 0x3fe6a09e667f3bcdL;

    /** e^x = 2^k·e^r with |r| ≤ ln 2 / 2, and e^r by its series to r^12, split into even and odd terms. */
    @Override
    public void exp(double[] a, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            double x = a[i];
            if (!(Math.abs(x) < EXP_LIMIT)) {
                out[i] = StrictMath.exp(x);
                continue;
            }
            double shifted = x * LOG2_E + ROUNDER;
            double k = shifted - ROUNDER;
            double r = x - k * LN2_HIGH - k * LN2_LOW;
            double s = r * r;
            double even =
                    ((((s * (1.0 / 479001600) + 1.0 / 3628800) * s + 1.0 / 40320) * s + 1.0 / 720) * s + 1.0 / 24) * s
                            + 0.5;
            double odd = (((s * (1.0 / 39916800) + 1.0 / 362880) * s + 1.0 / 5040) * s + 1.0 / 120) * s + 1.0 / 6;
            double power = Double.longBitsToDouble((Double.doubleToRawLongBits(shifted) + 1023) << 52);
            out[i] = ((odd * r + even) * s + r + 1) * power;
        }
    }

    /** ln x = k·ln 2 + 2·atanh((m − 1)/(m + 1)) with x = 2^k·m and √½ ≤ m < √2. */
    @Override
    public void log(double[] a, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            double x = a[i];
            if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
                out[i] = StrictMath.log(x);
                continue;
            }
            long bits = Double.doubleToRawLongBits(x);
            long exponent = (bits - SQRT_HALF_BITS) >> 52;
            double m = Double.longBitsToDouble(bits - (exponent << 52));
            double k = exponent;
            double z = (m - 1) / (m + 1);
            double s = z * z;
            double high = (((s * (2.0 / 19) + 2.0 / 17) * s + 2.0 / 15) * s + 2.0 / 13) * s + 2.0 / 11;
            double series = (((high * s + 2.0 / 9) * s + 2.0 / 7) * s + 2.0 / 5) * s + 2.0 / 3;
            out[i] = series * s * z + k * LN2_LOW + z * 2 + k * LN2_HIGH;
        }
    }
}
