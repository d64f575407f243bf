package org.spanlife.tests.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.reliability.ReliabilityProblem;
import org.spanlife.core.run.Execution;
import org.spanlife.core.run.Progress;

class BenchmarkTest {
    private static final String ALL = "org.spanlife.tests.reliability.Benchmark#all";

    static Stream<Benchmark> withKnownDistance() throws IOException {
        return Benchmark.all().stream().filter(each -> !Double.isNaN(each.nearest()));
    }

    static Stream<Benchmark> forGeneticSearch() throws IOException {
        return withKnownDistance().filter(each -> each.problem().distribution().dimension() <= 10);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void autoIsWithinItsOwnError(Benchmark benchmark) {
        Estimate estimate = benchmark.solve("auto", 1);
        assertTrue(
                estimate.converged() && estimate.cov() <= 0.05,
                estimate.account().toString());
        assertEquals(
                benchmark.pf(),
                estimate.pf(),
                3.5 * estimate.cov() * estimate.pf(),
                estimate.account().toString());
    }

    @ParameterizedTest
    @MethodSource("withKnownDistance")
    void formFindsTheNearestPointAndWarnsWhereThatMisleads(Benchmark benchmark) {
        Estimate estimate = benchmark.solve("form", 1);
        assertEquals(benchmark.nearest(), estimate.beta(), 2e-4);
        assertTrue(Math.abs(Math.log(estimate.pf() / benchmark.pf())) < Math.log(2)
                || !estimate.warnings().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("forGeneticSearch")
    void theGeneticAlgorithmIsWithinOnePercent(Benchmark benchmark) {
        assertEquals(benchmark.nearest(), benchmark.solve("ga", 1).beta(), 0.01 * benchmark.nearest());
    }

    @ParameterizedTest
    @ValueSource(strings = {"four-branch", "RP14", "RP22", "RP38"})
    void activeLearningNeedsFewCalls(String name) throws IOException {
        Benchmark benchmark = Benchmark.named(name);
        Estimate estimate = benchmark.solve("active", 1);
        assertTrue(estimate.converged() && estimate.calls() <= 200);
        assertEquals(benchmark.pf(), estimate.pf(), 0.1 * benchmark.pf());
    }

    @ParameterizedTest
    @ValueSource(strings = {"RP8", "RP22", "RP38", "pystra-intro"})
    void sormIsCloseOnSmoothProblems(String name) throws IOException {
        Benchmark benchmark = Benchmark.named(name);
        assertEquals(benchmark.pf(), benchmark.solve("sorm", 1).pf(), 0.08 * benchmark.pf());
    }

    @ParameterizedTest
    @CsvSource({
        "mc, RP22",
        "mc, RP57",
        "lhs, R-S",
        "lhs, RP22",
        "is, RP14",
        "is, four-branch",
        "is, RP107",
        "is, RP89",
        "subset, RP25",
        "subset, RP75",
        "auto, RP111",
        "auto, RP33",
        "active, RP22"
    })
    void theStatedErrorIsTheRealScatter(String solver, String name) throws IOException {
        Benchmark benchmark = Benchmark.named(name);
        List<Estimate> estimates = LongStream.rangeClosed(1, 50)
                .mapToObj(seed -> benchmark.solve(solver, seed))
                .toList();
        double scatter = Math.sqrt(estimates.stream()
                .mapToDouble(each -> Math.pow(each.pf() / benchmark.pf() - 1, 2))
                .average()
                .orElseThrow());
        double stated = estimates.stream().mapToDouble(Estimate::cov).average().orElseThrow();
        assertEquals(0, Math.log(scatter / stated), Math.log(1.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "mc", "lhs", "is", "subset", "ga", "active"})
    void threadsLeaveNoTrace(String id) throws IOException {
        ReliabilityProblem problem = Benchmark.named("RP14").problem();
        Estimate one = Benchmark.solver(id).solve(problem, new Execution(9, 1, Progress.NONE));
        Estimate three = Benchmark.solver(id).solve(problem, new Execution(9, 3, Progress.NONE));
        assertEquals(List.of(one.pf(), one.cov(), one.history()), List.of(three.pf(), three.cov(), three.history()));
    }
}
