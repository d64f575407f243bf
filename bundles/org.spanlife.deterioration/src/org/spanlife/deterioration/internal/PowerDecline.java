package org.spanlife.deterioration.internal;

import org.spanlife.core.timeline.PerformanceCurve;

/** β = initial until the onset, then initial − rate·(age − onset)^exponent. A negative onset or rate counts as 0. */
public record PowerDecline(double initial, double onset, double rate, double exponent) implements PerformanceCurve {
    public PowerDecline {
        onset = Math.max(0, onset);
        rate = Math.max(0, rate);
    }

    @Override
    public double at(double age) {
        return age <= onset ? initial : initial - rate * (isBilinear() ? age - onset : Math.pow(age - onset, exponent));
    }

    @Override
    public boolean isBilinear() {
        return exponent == 1;
    }

    @Override
    public double ageAt(double level, double from, double to) {
        double age = level >= initial ? from : Math.max(from, onset + Math.pow((initial - level) / rate, 1 / exponent));
        return age <= to ? age : Double.POSITIVE_INFINITY;
    }
}
