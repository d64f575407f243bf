package org.spanlife.reliability.internal.studies;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spanlife.core.reliability.DesignPoint;
import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.reliability.ReliabilityProblem;
import org.spanlife.core.reliability.Solver;
import org.spanlife.core.result.Block;
import org.spanlife.core.result.Chart;
import org.spanlife.core.result.Figure;
import org.spanlife.core.result.Series;
import org.spanlife.core.result.Table;
import org.spanlife.core.run.Execution;
import org.spanlife.numerics.distribution.JointDistribution;

/** The tables and charts of estimates. */
final class EstimateViews {
    private static final int MOST_BARS = 12;

    private EstimateViews() {}

    /** An estimate with the time that it took. */
    record Timed(Estimate estimate, double seconds) {
        static Timed solve(Solver solver, ReliabilityProblem problem, Execution execution) {
            long start = System.nanoTime();
            Estimate estimate = solver.solve(problem, execution);
            return new Timed(estimate, (System.nanoTime() - start) / 1e9);
        }
    }

    static List<Figure> figures(Estimate estimate) {
        return List.of(
                Figure.of("pf", "Failure probability", "", estimate.pf()),
                Figure.of("beta", "Reliability index β", "", estimate.beta()),
                Figure.of("cov", "Coefficient of variation", "", estimate.cov()),
                Figure.of("calls", "Calls", "", estimate.calls()),
                Figure.of("converged", "Converged", "", estimate.converged()));
    }

    static Chart.Builder convergence() {
        return Chart.builder("Convergence", "Calls of the limit state", "Reliability index β")
                .logarithmicX();
    }

    static Series history(String name, Estimate estimate) {
        List<Estimate.Step> steps = estimate.history().stream()
                .filter(step -> Double.isFinite(step.beta()) && step.calls() > 0)
                .toList();
        return Series.line(
                name,
                steps.stream().mapToDouble(Estimate.Step::calls).toArray(),
                steps.stream().mapToDouble(Estimate.Step::beta).toArray());
    }

    /** The design points, and the share of each variable in the uncertainty at the nearest. */
    static List<Block> designPoints(ReliabilityProblem problem, List<DesignPoint> points) {
        JointDistribution distribution = problem.distribution();
        IntFunction<String> name = dimension -> problem.mode().variables().get(distribution.variableOf(dimension));
        Table.Builder table = Table.builder("designPoints", "Design points")
                .column("point", "Point")
                .column("beta", "β")
                .column("variable", "Variable")
                .column("value", "Value")
                .column("unit", "Unit")
                .column("u", "In standard space");
        for (int p = 0; p < points.size(); p++) {
            double[] x = distribution.toPhysical(points.get(p).standard());
            for (int d = 0; d < distribution.dimension(); d++) {
                int variable = distribution.variableOf(d);
                table.row(
                        p + 1,
                        points.get(p).beta(),
                        name.apply(d),
                        x[variable],
                        problem.units().get(variable),
                        points.get(p).standard()[d]);
            }
        }
        double[] gamma = distribution.importance(points.getFirst().direction());
        List<Integer> ranked = IntStream.range(0, gamma.length)
                .boxed()
                .sorted(Comparator.comparingDouble(d -> -Math.abs(gamma[d])))
                .toList();
        Table.Builder importance = Table.builder("importance", "Importance at the nearest point")
                .column("variable", "Variable")
                .column("alpha", "Sensitivity (positive for a load)")
                .column("importance", "Importance factor");
        ranked.forEach(d -> importance.row(name.apply(d), gamma[d], gamma[d] * gamma[d]));
        List<Integer> shown = ranked.subList(0, Math.min(MOST_BARS, ranked.size()));
        return List.of(
                Chart.builder("Importance factors", "", "Share of the uncertainty")
                        .categories(shown.stream().map(name::apply).toList())
                        .add(Series.bars(
                                "Importance",
                                shown.stream()
                                        .mapToDouble(d -> gamma[d] * gamma[d])
                                        .toArray()))
                        .build(),
                importance.build(),
                table.build());
    }
}
