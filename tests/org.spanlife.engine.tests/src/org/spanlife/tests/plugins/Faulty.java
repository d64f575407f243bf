package org.spanlife.tests.plugins;

import org.spanlife.core.model.variable.SolverSettings;
import org.spanlife.core.reliability.Solver;
import org.spanlife.core.reliability.SolverType;

/** A solver with a bug. */
public final class Faulty implements SolverType<SolverSettings> {
    @Override
    public Class<SolverSettings> settingsType() {
        return SolverSettings.class;
    }

    @Override
    public Solver configure(SolverSettings settings) {
        return (_, _) -> {
            throw new IllegalStateException("out of order");
        };
    }
}
