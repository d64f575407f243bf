package org.spanlife.reliability.internal.sampling;

import java.util.List;
import java.util.Locale;
import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.result.Numbers;
import org.spanlife.reliability.internal.Effort;

/** Turns what a sampling solver saw into an estimate, with the warnings that they all owe the user. */
public record Verdict(Estimate.Builder estimate, Effort effort) {
    private static final int FEW = 30;

    Estimate onSamples(Tally tally, double cov, boolean trusted, long calls) {
        if (tally.failures == 0) {
            return estimate.warn("No failure was seen in " + Numbers.format(tally.samples) + " samples.")
                    .probability(0, Double.NaN, calls, false);
        }
        if (tally.failures < FEW) {
            estimate.warn("Only " + tally.failures + " samples failed, so both the estimate and its error are rough.");
        } else if (tally.failures == tally.samples && tally.probability() == 1) {
            estimate.warn("Every sample failed: the chance of survival is below " + Numbers.format(bound(tally.samples))
                    + " at 95% confidence.");
        }
        return undefined(tally.undefined / tally.samples).on(tally.probability(), cov, trusted, calls);
    }

    /** Warns of the probability that the limit state is undefined. */
    public Verdict undefined(double probability) {
        if (probability > 0) {
            estimate.warn("The limit state is undefined with a probability of " + Numbers.format(100 * probability)
                    + "%, as for the root of a negative number. Those points are counted as failures.");
        }
        return this;
    }

    /** A fixed number of samples has converged with whatever error it gives; otherwise the target must be met. */
    public Estimate on(double pf, double cov, boolean trusted, long calls) {
        boolean met = effort.samples().isPresent() ? cov >= 0 : cov <= effort.targetCov() && trusted;
        if (!met && !(cov <= effort.targetCov())) {
            estimate.warn("The calls ran out at a coefficient of variation of " + Numbers.format(cov)
                    + ", above the target of " + Numbers.format(effort.targetCov()) + ".");
        }
        return estimate.probability(Math.min(1, pf), cov, calls, met);
    }

    /** Where plain sampling saw no failure, says how large the probability can still be. */
    static Estimate bounded(Estimate outcome, long samples) {
        return outcome.pf() > 0
                ? outcome
                : outcome.withWarnings(List.of("No failure was seen in " + Numbers.format(samples) + " samples: Pf < "
                        + String.format(Locale.ROOT, "%.1e", bound(samples)).replace("e-0", "e-")
                        + " at 95% confidence."));
    }

    /** The one-sided 95% bound on the probability of what was never seen. */
    private static double bound(long samples) {
        return -Math.expm1(Math.log(0.05) / samples);
    }
}
