package org.spanlife.tests.plugins;

import org.spanlife.core.model.variable.SolverSettings;
import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.reliability.Solver;
import org.spanlife.core.reliability.SolverType;

/** A solver that claims to have converged on NaN. */
public final class NotANumber implements SolverType<SolverSettings> {
    @Override
    public Class<SolverSettings> settingsType() {
        return SolverSettings.class;
    }

    @Override
    public Solver configure(SolverSettings settings) {
        return (_, _) -> new Estimate.Builder().probability(Double.NaN, 0.01, 1, true);
    }
}
