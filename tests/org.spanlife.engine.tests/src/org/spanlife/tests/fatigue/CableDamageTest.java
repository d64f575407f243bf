package org.spanlife.tests.fatigue;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.spanlife.tests.Fixtures.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.result.Result;
import org.spanlife.core.storage.ModelFiles;
import org.spanlife.tests.Fixtures;

/** A cable's β keeps the damage of its loading. All cables here are of grade V: lg N = 19.33 − 5.26·lg S. */
class CableDamageTest {
    private static final double LOG_VARIANCE = Math.log1p(0.09);

    @TempDir
    Path folder;

    static String cable(String name, String settings) {
        return "<components name='" + name + "' kind='cable' start='0' end='50' height='30'>"
                + "<deterioration xsi:type='fatigue:CableFatigue' criticalDamage='critical' " + settings + ">"
                + "<resistance xsi:type='fatigue:GradeCurve' grade='V'/></deterioration></components>";
    }

    static Model study(String cables, String data) {
        return Fixtures.model("<bridge name='Bridge' serviceLife='100' targetBeta='3.5'>" + cables + "</bridge>"
                + "<variables id='critical' name='critical' distribution='lognormal' mean='1' sd='0.3'/>" + data
                + "<studies xsi:type='fatigue:CableStudy' name='Cables'/>");
    }

    private Model model(String cables, String data) {
        Model model = study(cables, data);
        ModelFiles.locate(model, folder.resolve("a.bridge"));
        return model;
    }

    /** A record at 1 Hz that rises from 0 to each of these ranges in turn. */
    private String record(String id, double[] ranges, String settings) throws IOException {
        Files.writeString(
                folder.resolve(id + ".csv"),
                DoubleStream.of(ranges)
                        .mapToObj(range -> "0\n" + range + "\n")
                        .collect(Collectors.joining("", "stress\n", "0\n")));
        return "<data xsi:type='fatigue:MeasuredLoading' id='" + id + "' name='" + id + "' file='" + id
                + ".csv' sampleRate='1' " + settings + "/>";
    }

    private Result measured(double[] ranges, String loading, String cable) throws IOException {
        return Fixtures.run(model(cable("Cable", "loading='log' " + cable), record("log", ranges, loading)));
    }

    @Test
    void aSampleRateThatTheRecordsTimesContradictIsWarnedOf() throws IOException {
        String loading = record("log", new double[0], "");
        Files.writeString(
                folder.resolve("log.csv"),
                IntStream.range(0, 4000)
                        .mapToObj(i -> i / 5.0 + "," + i % 2 * 20)
                        .collect(Collectors.joining("\n", "time (s),stress\n", "\n")));
        assertMentions(
                Fixtures.run(model(cable("Cable", "loading='log'"), loading))
                        .warnings()
                        .toString(),
                "a sample rate of 1 Hz",
                "give 5 Hz");
    }

    /** Four hours of 10 MPa, with four minutes of 150 MPa. */
    private static double[] storm() {
        return IntStream.range(0, 7200)
                .mapToDouble(i -> i >= 2000 && i < 2120 ? 150 : 10)
                .toArray();
    }

    private static double[] weather(Random random) {
        double[] ranges =
                random.doubles(3000, 2, 2 + 40 * random.nextDouble() + 1).toArray();
        for (int storms = random.nextInt(4); storms > 0; storms--) {
            int start = random.nextInt(2700);
            double factor = random.nextDouble(1, 4);
            IntStream.range(start, start + random.nextInt(1, 300)).forEach(i -> ranges[i] *= factor);
        }
        return ranges;
    }

    private static double minerSum(double[] ranges) {
        return DoubleStream.of(ranges).map(range -> Math.pow(range, 5.26)).sum()
                / Math.pow(10, 19.33)
                * (100 * 365.25 * 86_400)
                / (2 * ranges.length + 1);
    }

    static double beta(Result result) {
        return result.figure("beta").number();
    }

    private static double[] betas(Result result) {
        return result.table("damage").numbers("beta");
    }

    /** The values of β are from a separate calculation, by constrained optimisation and quadrature in SciPy. */
    @Test
    void aStormKeepsItsDamage() throws IOException {
        Result result = measured(storm(), "", "");
        assertEquals(1, result.figure("minerSum").number() / minerSum(storm()), 1e-4);
        assertEquals(1.249, beta(result), 0.02);
        assertEquals(0.876, beta(measured(storm(), "", "modelCov='0.2'")), 0.02);
        assertTrue(result.figure("reliableLife").number() < 100);
        assertMentions(result.warnings().toString(), "does most of its damage", "no model error");
    }

    @Test
    void thePublishedFitStaysAsAnOptionWithAWarning() throws IOException {
        double[] ranges =
                IntStream.range(0, 900).mapToDouble(i -> 20 << (i / 300)).toArray();
        Result result = measured(ranges, "method='lognormalFit'", "");
        double median = 100 * 365.25 * 86_400 / 2 * Math.pow(40, 5.26) / Math.pow(10, 19.33);
        assertEquals(
                (-LOG_VARIANCE / 2 - Math.log(median)) / Math.hypot(Math.sqrt(LOG_VARIANCE), 5.26 * Math.log(2)),
                beta(result),
                0.01);
        assertEquals(1, result.figure("minerSum").number() / minerSum(ranges), 1e-4);
        assertMentions(result.warnings().toString(), "does not keep the damage");
    }

    @Test
    void aSteadyRecordHasOnlyTheModelError() throws IOException {
        double[] ranges = DoubleStream.generate(() -> 40).limit(5000).toArray();
        double variance = Math.log1p(0.04);
        Result result = measured(ranges, "", "modelCov='0.2'");
        assertEquals(
                (-LOG_VARIANCE / 2 - Math.log(minerSum(ranges)) + 5.26 * variance / 2)
                        / Math.sqrt(LOG_VARIANCE + 5.26 * 5.26 * variance),
                beta(result),
                1e-3);
        assertFalse(result.warnings().toString().contains("most of its damage"));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void neitherBlockLengthNorUnitMatters(long seed) throws IOException {
        Random random = new Random(seed);
        double[] ranges = weather(random);
        Result result = measured(ranges, "", "");
        assertEquals(1, result.figure("minerSum").number() / minerSum(ranges), 1e-3);
        double[] strains = DoubleStream.of(ranges).map(range -> range / 0.2).toArray();
        for (Result other : List.of(
                measured(ranges, "blockLength='" + random.nextInt(2, 100) + "'", ""),
                measured(ranges, "blockLength='" + random.nextInt(1000, 9000) + "'", ""),
                measured(strains, "signalUnit='microstrain' modulus='200000'", ""))) {
            assertArrayEquals(betas(result), betas(other), 1e-6);
        }
    }

    /** Raising the quiet hours makes a record more even, which must not pass for safer. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void moreLoadNeverRaisesBeta(long seed) throws IOException {
        Random random = new Random(seed);
        double[] ranges = weather(random);
        String error = "modelCov='" + seed % 2 * 0.15 + "' ";
        double[] before = betas(measured(ranges, "", error));
        double floor = random.nextDouble(10, 50);
        int start = random.nextInt(2500);
        for (Result heavier : List.of(
                measured(
                        DoubleStream.of(ranges)
                                .map(range -> Math.max(range, floor))
                                .toArray(),
                        "",
                        error),
                measured(
                        IntStream.range(0, ranges.length)
                                .mapToDouble(i -> ranges[i] * (i > start && i < start + 400 ? 1.5 : 1))
                                .toArray(),
                        "",
                        error),
                measured(ranges, "", error + "stressFactor='1.01'"),
                measured(ranges, "", error + "trafficGrowth='0.1'"))) {
            double[] after = betas(heavier);
            IntStream.range(0, after.length).forEach(i -> assertTrue(after[i] <= before[i] + 1e-3));
        }
    }

    @Test
    void cablesWithRecordsOfTheirOwnGiveOneResultInAnyOrder() throws IOException {
        String data = record("one", new double[] {1, 2, 1, 2}, "") + record("two", new double[] {2, 3, 2, 3}, "");
        String first = cable("A", "loading='one'");
        String second = cable("B", "loading='two'");
        for (String cables : List.of(first + second, second + first)) {
            Result result = Fixtures.run(model(cables, data));
            assertEquals("B", result.figure("weakest").display());
            assertEquals(2, result.table("record").rows().size());
        }
    }

    @Test
    void stressesNearTheStrengthAreWarnedOf() throws IOException {
        assertMentions(measured(new double[] {10, 2000, 10}, "", "").warnings().toString(), "their breaking");
    }

    @Test
    void aRecordWithoutCyclesIsRefused() throws IOException {
        Result result = measured(new double[100], "", "");
        assertEquals(Result.Status.REFUSED, result.status());
        assertMentions(result.warnings().getFirst(), "no stress cycles");
    }
}
