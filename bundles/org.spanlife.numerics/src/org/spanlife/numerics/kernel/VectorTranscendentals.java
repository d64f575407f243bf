package org.spanlife.numerics.kernel;

import static org.spanlife.numerics.kernel.ScalarTranscendentals.EXP_LIMIT;
import static org.spanlife.numerics.kernel.ScalarTranscendentals.EXP_TERMS;
import static org.spanlife.numerics.kernel.ScalarTranscendentals.LN2_HIGH;
import static org.spanlife.numerics.kernel.ScalarTranscendentals.LN2_LOW;
import static org.spanlife.numerics.kernel.ScalarTranscendentals.LOG2_E;
import static org.spanlife.numerics.kernel.ScalarTranscendentals.LOG_TERMS;
import static org.spanlife.numerics.kernel.ScalarTranscendentals.ROUNDER;
import static org.spanlife.numerics.kernel.ScalarTranscendentals.SQRT_HALF_BITS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarTranscendentals} on vectors. The module's own EXP and LOG are not used, because they round differently
 * before and after compilation.
 */
final class VectorTranscendentals implements Transcendentals {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    private final Transcendentals scalar = new ScalarTranscendentals();

    /** Narrower vectors gain nothing, and without hardware support they are emulated slowly. */
    static boolean isWorthwhile() {
        return LANES.length() >= 2;
    }

    @Override
    public void exp(double[] a, double[] out, int from, int to) {
        int i = from;
        for (; i + LANES.length() <= to; i += LANES.length()) {
            if (!expLanes(a, out, i)) {
                scalar.exp(a, out, i, i + LANES.length());
            }
        }
        scalar.exp(a, out, i, to);
    }

    private static boolean expLanes(double[] a, double[] out, int i) {
        DoubleVector x = DoubleVector.fromArray(LANES, a, i);
        if (!x.abs().lt(EXP_LIMIT).allTrue()) {
            return false;
        }
        DoubleVector shifted = x.mul(LOG2_E).add(ROUNDER);
        DoubleVector k = shifted.sub(ROUNDER);
        DoubleVector r = x.sub(k.mul(LN2_HIGH)).sub(k.mul(LN2_LOW));
        DoubleVector power = shifted.reinterpretAsLongs()
                .add(1023)
                .lanewise(VectorOperators.LSHL, 52)
                .reinterpretAsDoubles();
        DoubleVector series = DoubleVector.broadcast(LANES, EXP_TERMS[0]);
        for (int term = 1; term < EXP_TERMS.length; term++) {
            series = series.mul(r).add(EXP_TERMS[term]);
        }
        series.mul(power).intoArray(out, i);
        return true;
    }

    @Override
    public void log(double[] a, double[] out, int from, int to) {
        int i = from;
        for (; i + LANES.length() <= to; i += LANES.length()) {
            if (!logLanes(a, out, i)) {
                scalar.log(a, out, i, i + LANES.length());
            }
        }
        scalar.log(a, out, i, to);
    }

    private static boolean logLanes(double[] a, double[] out, int i) {
        DoubleVector x = DoubleVector.fromArray(LANES, a, i);
        if (!x.compare(VectorOperators.GE, Double.MIN_NORMAL)
                .and(x.compare(VectorOperators.LE, Double.MAX_VALUE))
                .allTrue()) {
            return false;
        }
        LongVector bits = x.reinterpretAsLongs();
        LongVector exponent = bits.sub(SQRT_HALF_BITS).lanewise(VectorOperators.ASHR, 52);
        DoubleVector m = bits.sub(exponent.lanewise(VectorOperators.LSHL, 52)).reinterpretAsDoubles();
        DoubleVector k = exponent.add(Double.doubleToRawLongBits(ROUNDER))
                .reinterpretAsDoubles()
                .sub(ROUNDER);
        DoubleVector z = m.sub(1).div(m.add(1));
        DoubleVector s = z.mul(z);
        DoubleVector series = DoubleVector.broadcast(LANES, LOG_TERMS[0]);
        for (int term = 1; term < LOG_TERMS.length; term++) {
            series = series.mul(s).add(LOG_TERMS[term]);
        }
        series.mul(z).add(k.mul(LN2_LOW)).add(k.mul(LN2_HIGH)).intoArray(out, i);
        return true;
    }
}
