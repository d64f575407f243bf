package org.spanlife.tests.reliability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.model.variable.DistributionKind;
import org.spanlife.core.model.variable.RandomVariable;
import org.spanlife.core.result.Result;
import org.spanlife.core.result.Table;
import org.spanlife.core.storage.ModelFiles;
import org.spanlife.numerics.distribution.Marginal;
import org.spanlife.numerics.distribution.Marginals;
import org.spanlife.numerics.distribution.StandardNormal;
import org.spanlife.tests.Fixtures;

class StudiesTest {
    private static final String PROBLEM = """
            {"name": "R-S", "variables": [{"name": "R", "distribution": "normal", "mean": 4, "sd": 1}, {"name": "S", "distribution": "normal", "mean": 2, "cov": 0.5},
             {"name": "k", "distribution": "constant", "value": 1}], "correlation": {"kind": "pearson", "pairs": [["R", "S", 0.5]]}, "limitState": "k*R - S"}""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"series, 0.0449827", "parallel, 0.000517569"})
    void systemsOfIndependentMembersMatchTheProductRule(String kind, double exact) {
        Result result = Fixtures.run(Fixtures.model("""
                <variables name='x' mean='0' sd='1'/><variables name='y' mean='0' sd='1'/>
                <limitStates xsi:type='reliability:FormulaLimitState' id='a' name='a' formula='2 - x'/>
                <limitStates xsi:type='reliability:FormulaLimitState' id='b' name='b' formula='2 - y'/>
                <limitStates xsi:type='reliability:SystemLimitState' id='s' name='s' kind='%s' members='a b'/>
                <studies xsi:type='reliability:ReliabilityStudy' name='s' limitState='s'/>""".formatted(kind)));
        assertEquals(
                exact,
                result.figure("pf").number(),
                3.5 * exact * result.figure("cov").number());
    }

    @Test
    void cumulativeFailureOfIndependentYearsIsOneLessTheProductOfSurvivals() {
        Table table = Fixtures.run(Fixtures.model("""
                <variables id='q' name='q' mean='0' sd='1'/>
                <limitStates xsi:type='reliability:FormulaLimitState' id='g' name='g' formula='5 - 0.05*t - q'/>
                <studies xsi:type='reliability:TimeVariantStudy' name='s' limitState='g' years='20' step='10' yearlyVariables='q'><solver method='form'/></studies>""")).table("reliability");
        assertArrayEquals(new double[] {4.95, 4.5, 4}, table.numbers("beta"), 1e-8);
        double exact = 1
                - IntStream.rangeClosed(1, 20)
                        .mapToDouble(year -> StandardNormal.cdf(5 - 0.05 * year))
                        .reduce(1, (a, b) -> a * b);
        assertEquals(exact, table.numbers("cumulativePf")[2], 3.5 * exact * table.numbers("cumulativeCov")[2]);
    }

    @Test
    void theComparisonShowsEverySolverNearTheExactAnswer() {
        Table table = Fixtures.run(Fixtures.example("solvers")).table("solvers");
        assertEquals(11, table.rows().size());
        Arrays.stream(table.numbers("pf")).forEach(pf -> assertEquals(0.025513, pf, 0.004));
    }

    @Test
    void anImportedProblemRunsWithItsCorrelationAndImportanceFactors() throws IOException {
        Model model = Fixtures.model("");
        assertEquals(
                Result.Status.DONE,
                Fixtures.importFiles(
                                "problem",
                                model,
                                List.of(Files.writeString(folder.resolve("p.json"), PROBLEM, StandardCharsets.UTF_16)))
                        .status());
        Result result = Fixtures.run(Fixtures.parse(ModelFiles.toXml(model)));
        assertEquals(2, result.table("designPoints").numbers("beta")[0], 1e-6);
        assertArrayEquals(new double[] {0.5, 0.5}, result.table("importance").numbers("importance"), 1e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "sd": 1     | "sd": -1          | 'R', sd: is -1
            "sd": 1     | "stdev": 1        | unknown key 'stdev'
            "sd": 1     | "sd": 1, "sd": 2  | Duplicate
            "S", 0.5    | "Q", 0.5          | "Q", which is no variable
            k*R - S     | k*R - t           | no variable 't'
            k*R - S     | R > S             | is a comparison
            S"}         | S                 | cut short
            """)
    void aBadProblemIsRefused(String original, String broken, String cause) throws IOException {
        Result result = Fixtures.importFiles(
                "problem",
                Fixtures.model(""),
                List.of(Files.writeString(folder.resolve("p.json"), PROBLEM.replace(original, broken))));
        assertEquals(Result.Status.REFUSED, result.status());
        Fixtures.assertMentions(result.warnings().getFirst(), "p.json", cause);
    }

    @Test
    void samplesAreFittedAndAddedAsAVariable() throws IOException {
        Marginal source = Marginals.gumbel(10, 3);
        Model model = Fixtures.model("");
        Fixtures.importFiles(
                "samples",
                model,
                List.of(Files.write(
                        folder.resolve("s.csv"),
                        Stream.concat(
                                        Stream.of("peak load (kN)"),
                                        IntStream.range(0, 500).mapToObj(i -> "" + source.quantile((i + 0.5) / 500)))
                                .toList())));
        RandomVariable fitted = model.getVariables().getFirst();
        assertEquals(
                List.of("peak_load", DistributionKind.GUMBEL), List.of(fitted.getName(), fitted.getDistribution()));
        assertEquals(3, fitted.getSd(), 0.03);
    }
}
