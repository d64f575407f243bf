package org.spanlife.reliability.internal.studies;

import java.util.ArrayList;
import java.util.List;
import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.reliability.ReliabilityProblem;
import org.spanlife.core.reliability.Solver;
import org.spanlife.core.result.Block;
import org.spanlife.core.result.Result;
import org.spanlife.core.result.Section;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.run.StudyType;
import org.spanlife.core.run.Task;
import org.spanlife.reliability.model.ReliabilityStudy;

/** Solves one limit state. */
public final class ReliabilityStudyType implements StudyType<ReliabilityStudy> {
    @Override
    public Class<ReliabilityStudy> settingsType() {
        return ReliabilityStudy.class;
    }

    @Override
    public Task<Result.Builder> prepare(ReliabilityStudy study, Preparation preparation) {
        ReliabilityProblem problem = preparation.variables().problem(preparation.failure(study.getLimitState()));
        Solver solver = preparation.solver(study.getSolver(), "auto");
        return execution -> {
            EstimateViews.Timed timed = EstimateViews.Timed.solve(solver, problem, execution);
            Estimate estimate = timed.estimate();
            Result.Builder result = Result.builder();
            EstimateViews.figures(estimate).forEach(result::figure);
            result.figure("seconds", "Time solving", "s", timed.seconds());
            estimate.warnings().forEach(result::warn);
            if (!estimate.converged()) {
                result.fallShort(Result.Status.INCOMPLETE, "The solver did not converge.");
            }
            List<Block> method = new ArrayList<>(
                    estimate.account().stream().map(Block.Paragraph::new).toList());
            if (estimate.history().size() > 1) {
                method.add(EstimateViews.convergence()
                        .add(EstimateViews.history("Estimate", estimate))
                        .build());
            }
            if (!method.isEmpty()) {
                result.section(new Section("What the solver did", method));
            }
            return estimate.designPoints().isEmpty()
                    ? result
                    : result.section(
                            new Section("Design points", EstimateViews.designPoints(problem, estimate.designPoints())));
        };
    }
}
