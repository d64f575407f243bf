package org.spanlife.benchmarks;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.core.indicator.WFGHypervolume;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.spanlife.core.contribution.ContributionSource;
import org.spanlife.core.contribution.ExtensionPoint;
import org.spanlife.core.model.bridge.BridgeFactory;
import org.spanlife.core.model.study.OptimizerSettings;
import org.spanlife.core.optimization.Candidate;
import org.spanlife.core.optimization.Decision;
import org.spanlife.core.optimization.Optimizer;
import org.spanlife.core.optimization.Score;
import org.spanlife.core.optimization.SearchOutcome;
import org.spanlife.core.optimization.SearchProblem;
import org.spanlife.core.run.Engine;
import org.spanlife.core.run.Execution;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.run.Progress;

/**
 * Spanlife's NSGA-II beside MOEA Framework's: the same functions, 100 individuals, 25,000 evaluations and one thread.
 * Both final fronts are measured by the peer's hypervolume. Medians over 11 seeds, after a round of warm-up.
 */
public final class OptimizerBenchmark {
    private static final int EVALUATIONS = 25_000;
    private static final int SEEDS = 11;

    private OptimizerBenchmark() {}

    /** A problem on the unit cube, with the reference point of its hypervolume. */
    private record Case(String name, int variables, double[] reference, Function<double[], Score> scorer) {}

    private static final class PeerProblem extends AbstractProblem {
        private final Case problem;

        PeerProblem(Case problem) {
            super(problem.variables(), problem.reference().length, 1);
            this.problem = problem;
        }

        @Override
        public void evaluate(Solution solution) {
            Score score = problem.scorer().apply(RealVariable.getReal(solution));
            solution.setObjectiveValues(score.objectives());
            solution.setConstraintValue(0, score.violation());
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(numberOfVariables, numberOfObjectives, 1);
            for (int i = 0; i < numberOfVariables; i++) {
                solution.setVariable(i, new RealVariable(0, 1));
            }
            solution.setConstraint(0, Equal.to(0));
            return solution;
        }
    }

    public static void main(String[] arguments) {
        Engine engine = new Engine(ContributionSource.classPath(Engine.class.getClassLoader()));
        OptimizerSettings settings =
                (OptimizerSettings) engine.contributions().newSettings(ExtensionPoint.OPTIMIZERS, "nsga2");
        settings.setEvaluations(EVALUATIONS);
        Optimizer optimizer =
                new Preparation(BridgeFactory.eINSTANCE.createModel(), engine.contributions()).optimizer(settings, "");
        List<Case> cases = List.of(
                zdt("ZDT1", (f, g) -> 1 - Math.sqrt(f / g)),
                zdt("ZDT2", (f, g) -> 1 - f * f / (g * g)),
                zdt("ZDT3", (f, g) -> 1 - Math.sqrt(f / g) - f / g * Math.sin(10 * Math.PI * f)),
                new Case("DTLZ2", 12, new double[] {1.1, 1.1, 1.1}, OptimizerBenchmark::dtlz2),
                new Case("Tanaka", 2, new double[] {1.2, 1.2}, OptimizerBenchmark::tanaka));
        cases.forEach(each -> compare(each, optimizer));
        cases.forEach(each -> System.out.println(compare(each, optimizer)));
    }

    private static String compare(Case problem, Optimizer optimizer) {
        PeerProblem peerProblem = new PeerProblem(problem);
        double[][] figures = new double[4][SEEDS];
        for (int seed = 0; seed < SEEDS; seed++) {
            long start = System.nanoTime();
            SearchOutcome ours = optimizer.search(
                    new SearchProblem(
                            Collections.nCopies(problem.variables(), Decision.real(0, 1)),
                            problem.reference().length,
                            problem.scorer()),
                    new Execution(seed, 1, Progress.NONE));
            long middle = System.nanoTime();
            PRNG.setSeed(seed);
            NSGAII peer = new NSGAII(peerProblem);
            peer.run(EVALUATIONS);
            NondominatedPopulation theirs = peer.getResult();
            figures[3][seed] = (System.nanoTime() - middle) / 1e6;
            figures[2][seed] = (middle - start) / 1e6;
            NondominatedPopulation front = new NondominatedPopulation();
            for (Candidate candidate : ours.front()) {
                Solution solution = peerProblem.newSolution();
                RealVariable.setReal(solution, candidate.decisions());
                peerProblem.evaluate(solution);
                front.add(solution);
            }
            WFGHypervolume hypervolume = new WFGHypervolume(peerProblem, problem.reference());
            figures[0][seed] = hypervolume.evaluate(front);
            figures[1][seed] = hypervolume.evaluate(theirs);
        }
        double[] median = Stream.of(figures).mapToDouble(Command::median).toArray();
        return "%-7s hypervolume %.4f / %.4f = %.4f   time %.0f / %.0f ms = %.2f"
                .formatted(
                        problem.name(),
                        median[0],
                        median[1],
                        median[0] / median[1],
                        median[2],
                        median[3],
                        median[2] / median[3]);
    }

    private static Case zdt(String name, DoubleBinaryOperator shape) {
        return new Case(name, 30, new double[] {1.1, 1.1}, x -> {
            double g = 1 + 9 * Arrays.stream(x, 1, x.length).sum() / (x.length - 1);
            return new Score(new double[] {x[0], g * shape.applyAsDouble(x[0], g)}, 0);
        });
    }

    private static Score dtlz2(double[] x) {
        double radius = 1
                + Arrays.stream(x, 2, x.length)
                        .map(each -> (each - 0.5) * (each - 0.5))
                        .sum();
        double up = x[0] * Math.PI / 2;
        double round = x[1] * Math.PI / 2;
        return new Score(
                new double[] {
                    radius * Math.cos(up) * Math.cos(round),
                    radius * Math.cos(up) * Math.sin(round),
                    radius * Math.sin(up)
                },
                0);
    }

    private static Score tanaka(double[] unit) {
        double x = Math.PI * unit[0];
        double y = Math.PI * unit[1];
        return new Score(
                new double[] {x, y},
                Math.max(0, 1 + 0.1 * Math.cos(16 * Math.atan2(x, y)) - x * x - y * y)
                        + Math.max(0, (x - 0.5) * (x - 0.5) + (y - 0.5) * (y - 0.5) - 0.5));
    }
}
