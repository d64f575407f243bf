package org.spanlife.testkit;

import static org.spanlife.testkit.Contracts.require;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.spanlife.core.optimization.Decision;
import org.spanlife.core.optimization.Optimizer;
import org.spanlife.core.optimization.Score;
import org.spanlife.core.optimization.SearchOutcome;
import org.spanlife.core.optimization.SearchProblem;
import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.reliability.FailureMode;
import org.spanlife.core.reliability.ReliabilityProblem;
import org.spanlife.core.reliability.Solver;
import org.spanlife.core.run.Execution;
import org.spanlife.core.run.Progress;
import org.spanlife.numerics.distribution.JointDistribution;
import org.spanlife.numerics.distribution.Marginals;
import org.spanlife.numerics.distribution.StandardNormal;

/** Problems with known answers, which every solver and optimizer must find. */
final class SearchContracts {
    private static final long SEED = 1;
    private static final double STANDARD_ERRORS = 4;
    private static final double INDEX_TOLERANCE = 0.02;

    private SearchContracts() {}

    static void checkSolver(String id, Solver solver) {
        // R − S has the standard deviation 5, so its index is a fifth of its mean.
        for (double beta : new double[] {2, -1}) {
            ReliabilityProblem problem = new ReliabilityProblem(
                    new FailureMode("R − S", List.of("R", "S"), x -> x[0] - x[1]),
                    List.of("kN", "kN"),
                    JointDistribution.of(Marginals.normal(50 + 5 * beta, 3), Marginals.normal(50, 4)));
            Estimate found = solver.solve(problem, execution(1));
            boolean right = found.cov() > 0
                    ? Math.abs(found.pf() - StandardNormal.cdf(-beta)) <= STANDARD_ERRORS * found.cov() * found.pf()
                    : Math.abs(found.beta() - beta) <= INDEX_TOLERANCE;
            require(
                    found.converged() && right,
                    id + " must find β = " + beta + " within its own error, and gave " + found.beta());
            require(found.calls() > 0, id + " must count its calls");
            require(
                    found.pf() == solver.solve(problem, execution(3)).pf(),
                    id + " must give the same answer at any thread count");
        }
    }

    static void checkOptimizer(String id, Optimizer optimizer, long budget) {
        AtomicLong calls = new AtomicLong();
        // The constraint x ≥ 2 moves the optimum from (1, 3) to (2, 3).
        SearchProblem problem = new SearchProblem(List.of(Decision.real(0, 5), Decision.integer(0, 6)), 1, x -> {
            calls.incrementAndGet();
            return new Score(new double[] {Math.pow(x[0] - 1, 2) + Math.pow(x[1] - 3, 2)}, Math.max(0, 2 - x[0]));
        });
        SearchOutcome outcome = optimizer.search(problem, execution(1));
        double[] best = outcome.front().getFirst().decisions();
        require(
                best[0] >= 2 && best[0] < 2.05 && best[1] == 3,
                id + " must find the optimum (2, 3), and gave " + Arrays.toString(best));
        // The engine scores the front once more.
        require(
                outcome.evaluations() <= budget
                        && calls.get() <= budget + outcome.front().size(),
                id + " must keep to its evaluations");
        require(
                Arrays.equals(
                        best,
                        optimizer
                                .search(problem, execution(3))
                                .front()
                                .getFirst()
                                .decisions()),
                id + " must give the same answer at any thread count");
        try {
            optimizer.search(problem, new Execution(SEED, 1, new Progress() {
                @Override
                public boolean isCancelled() {
                    return true;
                }
            }));
        } catch (CancellationException _) {
            return;
        }
        throw new AssertionError(id + " must stop when it is cancelled");
    }

    private static Execution execution(int threads) {
        return new Execution(SEED, threads, Progress.NONE);
    }
}
