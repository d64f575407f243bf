package com.example.methods;

import java.util.Arrays;
import org.spanlife.core.model.variable.SolverSettings;
import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.reliability.ReliabilityProblem;
import org.spanlife.core.reliability.Solver;
import org.spanlife.core.reliability.SolverType;
import org.spanlife.core.run.Execution;
import org.spanlife.numerics.random.RandomStream;

/** Monte Carlo in pairs of opposite points, which scatters less where the limit state is monotonic. */
public final class AntitheticSampling implements SolverType<SolverSettings> {
    private static final int PAIRS_PER_BLOCK = 5000;
    private static final long MOST_CALLS = 10_000_000;

    @Override
    public Class<SolverSettings> settingsType() {
        return SolverSettings.class;
    }

    @Override
    public Solver configure(SolverSettings settings) {
        // The solver outlives this call, so it takes copies and never the settings themselves.
        double targetCov = settings.getTargetCov();
        long mostCalls = settings.isSetMaxCalls() ? settings.getMaxCalls() : MOST_CALLS;
        return (problem, execution) -> solve(problem, targetCov, mostCalls, execution);
    }

    private static Estimate solve(ReliabilityProblem problem, double targetCov, long mostCalls, Execution execution) {
        Estimate.Builder estimate = new Estimate.Builder();
        double sum = 0;
        double squares = 0;
        for (long block = 1; ; block++) {
            execution.checkCancelled();
            RandomStream stream = execution.stream(block);
            long pairs = block * PAIRS_PER_BLOCK;
            for (int i = 0; i < PAIRS_PER_BLOCK; i++) {
                double[] u = stream.gaussians(problem.distribution().dimension());
                double failed = (failure(problem, u)
                                + failure(problem, Arrays.stream(u).map(x -> -x).toArray()))
                        / 2;
                sum += failed;
                squares += failed * failed;
            }
            if (Double.isNaN(sum)) {
                return estimate.failure("The limit state is undefined at some samples.", 2 * pairs);
            }
            double pf = sum / pairs;
            double cov = Math.sqrt((squares / pairs - pf * pf) / (pairs - 1)) / pf;
            boolean converged = cov <= targetCov;
            if (converged || 2 * pairs >= mostCalls) {
                return estimate.probability(pf, cov, 2 * pairs, converged);
            }
        }
    }

    private static double failure(ReliabilityProblem problem, double[] u) {
        double margin = problem.mode().margin().value(problem.distribution().toPhysical(u));
        return Double.isNaN(margin) ? margin : margin <= 0 ? 1 : 0;
    }
}
