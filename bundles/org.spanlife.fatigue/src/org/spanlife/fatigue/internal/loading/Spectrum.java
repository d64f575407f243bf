package org.spanlife.fatigue.internal.loading;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.spanlife.numerics.distribution.Marginal;

/**
 * The stress cycles of one cable, by their moment Σ n·Sᵐ over a year, with S in MPa and m the slope of the S-N curve.
 *
 * @param logMoment ln of that moment by m, for the cycles as they were counted or for the mean of a given range
 * @param uncertainLogMoment by m, ln of that moment by the standard normal value of its one draw for life
 * @param ranges those of a year as they were counted, or the mean of a given one
 * @param greatestRange in MPa
 * @param reserve the stress in MPa that the wires can take beyond the dead load, as far as that is known
 */
public record Spectrum(
        double cyclesPerYear,
        DoubleUnaryOperator logMoment,
        DoubleFunction<DoubleUnaryOperator> uncertainLogMoment,
        double greatestRange,
        double reserve,
        Ranges ranges) {
    /** The strength of wires in MPa where a loading does not state it. */
    static final double USUAL_STRENGTH = 1770;
    /** The slope for which a loading is described, before any S-N curve is known. */
    static final double TYPICAL_SLOPE = 6;

    /** Of an equivalent stress range that is drawn once for life, with so many cycles a year. */
    public static Spectrum given(Marginal range, double cycles) {
        return new Spectrum(
                cycles,
                slope -> logMoment(cycles, range.mean(), slope),
                slope -> u -> logMoment(cycles, range.fromStandard(u), slope),
                range.mean(),
                USUAL_STRENGTH,
                new Ranges(new double[] {range.mean()}, new double[] {cycles}));
    }

    /** Of ranges that are known exactly. */
    static Spectrum of(Ranges ranges, double greatest) {
        DoubleUnaryOperator moment = slope -> Math.log(ranges.moment(slope));
        return new Spectrum(
                ranges.moment(0),
                moment,
                slope -> {
                    double known = moment.applyAsDouble(slope);
                    return _ -> known;
                },
                greatest,
                USUAL_STRENGTH,
                ranges);
    }

    private static double logMoment(double cycles, double range, double slope) {
        return Math.log(cycles) + slope * Math.log(Math.max(1e-9, range));
    }

    /** With other moments. Its ranges are stretched and their cycles scaled to have those for the slopes of steel details, 3 and 5. */
    Spectrum withMoments(DoubleUnaryOperator corrected) {
        double third = corrected.applyAsDouble(3) - logMoment.applyAsDouble(3);
        double stretch = (corrected.applyAsDouble(5) - logMoment.applyAsDouble(5) - third) / 2;
        return new Spectrum(
                cyclesPerYear,
                corrected,
                uncertainLogMoment,
                greatestRange,
                reserve,
                ranges.scaled(Math.exp(stretch), Math.exp(third - 3 * stretch)));
    }

    /** Whether the damage is uncertain by more than a factor of 1.5, at one standard deviation. */
    boolean isPoorlySampled() {
        return TYPICAL_SLOPE * typicalScatter() > Math.log(1.5);
    }

    /** The median of Seq in MPa. */
    double typicalRange() {
        return Math.exp(
                (uncertainLogMoment.apply(TYPICAL_SLOPE).applyAsDouble(0) - Math.log(cyclesPerYear)) / TYPICAL_SLOPE);
    }

    /** The standard deviation of ln Seq, as half the width of its central 68%. */
    double typicalScatter() {
        DoubleUnaryOperator moment = uncertainLogMoment.apply(TYPICAL_SLOPE);
        return (moment.applyAsDouble(1) - moment.applyAsDouble(-1)) / 2 / TYPICAL_SLOPE;
    }
}
