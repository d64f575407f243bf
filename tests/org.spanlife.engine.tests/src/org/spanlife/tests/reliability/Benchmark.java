package org.spanlife.tests.reliability;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.spanlife.core.contribution.ExtensionPoint;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.model.variable.SolverSettings;
import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.reliability.FailureMode;
import org.spanlife.core.reliability.ReliabilityProblem;
import org.spanlife.core.reliability.Solver;
import org.spanlife.core.reliability.VariableSet;
import org.spanlife.numerics.formula.Formula;
import org.spanlife.tests.Fixtures;

/** A reliability problem with its known answer. */
record Benchmark(String name, double pf, double nearest, ReliabilityProblem problem) {
    static List<Benchmark> all() throws IOException {
        try (InputStream content = Benchmark.class.getResourceAsStream("benchmarks.txt")) {
            return new String(content.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" \\| "))
                    .map(cells -> new Benchmark(
                            cells[0],
                            Double.parseDouble(cells[1]),
                            Double.parseDouble(cells[2]),
                            problem(cells[3], cells[4], cells[5])))
                    .toList();
        }
    }

    static Benchmark named(String name) throws IOException {
        return all().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** A problem in the notation of benchmarks.txt. */
    static ReliabilityProblem problem(String variables, String correlations, String formula) {
        StringBuilder xml = new StringBuilder();
        for (String variable : variables.split(", ")) {
            String[] words = variable.split(" ");
            List<String> names = !words[0].startsWith("x1..")
                    ? List.of(words[0])
                    : IntStream.rangeClosed(1, Integer.parseInt(words[0].substring(4)))
                            .mapToObj(i -> "x" + i)
                            .toList();
            String parameters = (words[1].equals("uniform") ? "lower='%s' upper='%s'" : "mean='%s' sd='%s'")
                    .formatted(words[2], words[3]);
            names.forEach(name -> xml.append(
                    "<variables id='%s' name='%1$s' distribution='%s' %s/>".formatted(name, words[1], parameters)));
        }
        for (String pair : correlations.isBlank() ? new String[0] : correlations.split(", ")) {
            xml.append("<correlations first='%s' second='%s' coefficient='%s'/>".formatted((Object[]) pair.split(" ")));
        }
        Model model = Fixtures.model(xml.toString());
        Formula compiled = VariableSet.compile(formula, model);
        return VariableSet.of(model).problem(new FailureMode(formula, compiled.variables(), compiled));
    }

    static Solver solver(String id, String... options) {
        SolverSettings settings =
                (SolverSettings) Fixtures.ENGINE.contributions().newSettings(ExtensionPoint.SOLVERS, id);
        Fixtures.set(settings, options);
        return Fixtures.preparation().solver(settings, id);
    }

    Estimate solve(String id, long seed, String... options) {
        return solver(id, options).solve(problem, Fixtures.execution(seed));
    }

    @Override
    public String toString() {
        return name;
    }
}
