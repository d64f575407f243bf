package org.spanlife.reliability.internal;

import java.util.OptionalLong;
import org.spanlife.core.model.variable.SolverSettings;

/** How hard a solver is asked to work. */
public record Effort(double targetCov, OptionalLong samples, OptionalLong maxCalls) {
    public static Effort of(SolverSettings settings) {
        return new Effort(
                settings.getTargetCov(),
                settings.isSetSamples() ? OptionalLong.of(settings.getSamples()) : OptionalLong.empty(),
                settings.isSetMaxCalls() ? OptionalLong.of(settings.getMaxCalls()) : OptionalLong.empty());
    }

    /** Sampling to a target, until the problem has cost {@code calls} in all. */
    public static Effort toTarget(double targetCov, long calls) {
        return new Effort(targetCov, OptionalLong.empty(), OptionalLong.of(calls));
    }
}
