package org.spanlife.reliability.internal.studies;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.spanlife.core.contribution.ExtensionPoint;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.model.variable.Correlation;
import org.spanlife.core.model.variable.RandomVariable;
import org.spanlife.core.model.variable.SolverSettings;
import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.reliability.Solver;
import org.spanlife.core.reliability.VariableSet;
import org.spanlife.core.result.Chart;
import org.spanlife.core.result.Result;
import org.spanlife.core.result.Series;
import org.spanlife.core.result.Table;
import org.spanlife.core.run.Execution;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.run.StudyType;
import org.spanlife.core.run.Task;
import org.spanlife.core.validation.Problems;
import org.spanlife.reliability.model.ReliabilityPackage;
import org.spanlife.reliability.model.TimeVariantStudy;

/** The reliability index by year, at each point in time and cumulatively. */
public final class TimeVariantStudyType implements StudyType<TimeVariantStudy> {
    @Override
    public Class<TimeVariantStudy> settingsType() {
        return TimeVariantStudy.class;
    }

    @Override
    public void validate(TimeVariantStudy study, Problems problems) {
        Model model = Elements.modelOf(study);
        problems.require(
                model.getVariables().stream().noneMatch(variable -> VariableSet.TIME.equals(variable.getName())),
                study,
                null,
                "uses t for the year, and the model has a variable of that name; rename the variable");
        for (Correlation pair : model.getCorrelations()) {
            problems.require(
                    !problems.isSound(pair)
                            || study.getYearlyVariables().contains(pair.getFirst())
                                    == study.getYearlyVariables().contains(pair.getSecond()),
                    study,
                    ReliabilityPackage.Literals.TIME_VARIANT_STUDY__YEARLY_VARIABLES,
                    "holds just one of a correlated pair; draw both or neither each year");
        }
    }

    @Override
    public Task<Result.Builder> prepare(TimeVariantStudy study, Preparation preparation) {
        YearlyProblems problems = new YearlyProblems(
                preparation.variables(),
                preparation.failure(study.getLimitState()),
                new TreeSet<>(study.getYearlyVariables().stream()
                        .map(RandomVariable::getName)
                        .toList()));
        Solver solver = preparation.solver(study.getSolver(), "auto");
        // The years form a series system with many design points, which only the automatic solver is sure to cover.
        SolverSettings automatic =
                (SolverSettings) preparation.contributions().newSettings(ExtensionPoint.SOLVERS, "auto");
        if (study.getSolver() != null) {
            automatic.setTargetCov(study.getSolver().getTargetCov());
        }
        Solver system = preparation.solver(automatic, "");
        int last = study.getYears();
        int step = study.getStep();
        int[] years = IntStream.rangeClosed(1, last)
                .filter(year -> year == 1 || year == last || year % step == 0)
                .toArray();
        return execution -> report(years, execution.map(years.length, i -> {
            execution.report("Solving year " + years[i], (double) i / years.length);
            Execution own = execution.fork(i).inner();
            return List.of(
                    solver.solve(problems.at(years[i]), own.fork(0)),
                    system.solve(problems.until(years[i]), own.fork(1)));
        }));
    }

    private static Result.Builder report(int[] years, List<List<Estimate>> estimates) {
        Result.Builder result = Result.builder();
        Table.Builder rows = Table.builder("reliability", "By year")
                .column("year", "Year")
                .column("beta", "β in that year")
                .column("pf", "Pf in that year")
                .column("cov", "Its CoV")
                .column("cumulativeBeta", "β up to that year")
                .column("cumulativePf", "Pf up to that year")
                .column("cumulativeCov", "Its CoV")
                .column("converged", "Converged");
        for (int i = 0; i < years.length; i++) {
            Estimate point = estimates.get(i).getFirst();
            Estimate cumulative = estimates.get(i).getLast();
            boolean converged = point.converged() && cumulative.converged();
            rows.row(
                    years[i],
                    point.beta(),
                    point.pf(),
                    point.cov(),
                    cumulative.beta(),
                    cumulative.pf(),
                    cumulative.cov(),
                    converged);
            estimates.get(i).forEach(estimate -> estimate.warnings().forEach(result::warn));
            if (!converged) {
                result.fallShort(Result.Status.INCOMPLETE, "The solver did not converge in year " + years[i] + ".");
            }
        }
        Table table = rows.build();
        return result.figure(
                        "beta",
                        "β in the last year",
                        "",
                        estimates.getLast().getFirst().beta())
                .figure(
                        "cumulativeBeta",
                        "β over all years",
                        "",
                        estimates.getLast().getLast().beta())
                .figure(
                        "cumulativePf",
                        "Pf over all years",
                        "",
                        estimates.getLast().getLast().pf())
                .section(
                        "Reliability over time",
                        Chart.builder("Reliability", "Year", "Reliability index β")
                                .add(Series.line("Point in time", table.numbers("year"), table.numbers("beta")))
                                .add(Series.line("Cumulative", table.numbers("year"), table.numbers("cumulativeBeta")))
                                .build(),
                        table);
    }
}
