package org.spanlife.tests.fatigue;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.spanlife.tests.Fixtures.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.result.Result;
import org.spanlife.core.result.Table;
import org.spanlife.core.storage.ModelFiles;
import org.spanlife.fatigue.Rainflow;
import org.spanlife.fatigue.WindField;
import org.spanlife.fatigue.Wires;
import org.spanlife.numerics.function.Vectors;
import org.spanlife.numerics.random.RandomStream;
import org.spanlife.tests.Fixtures;

class FatigueTest {
    private static final String[] GRADES = {"I", "II", "III", "IV", "V", "timeVarying"};

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-2 1 -3 5 -1 3 -4 4 -2|{3.0=0.5, 4.0=1.5, 6.0=0.5, 8.0=1.0, 9.0=0.5}",
                "-2 -2 1 1 -3 0 5 5 5 -1 3 -4 4 -2 -2|{3.0=0.5, 4.0=1.5, 6.0=0.5, 8.0=1.0, 9.0=0.5}",
                "1 2 3 4 5|{4.0=0.5}",
                "3 3 3|{}"
            })
    void rainflowFollowsTheStandard(String samples, String expected) throws IOException {
        Table cycles = Fixtures.importFiles(
                        "stress-record",
                        Fixtures.model(""),
                        List.of(Files.writeString(folder.resolve("a.txt"), samples.replace(' ', '\n'))))
                .table("cycles");
        assertEquals(
                expected,
                cycles.rows().stream()
                        .collect(Collectors.toMap(
                                row -> row.get(0).number(), row -> row.get(1).number(), Double::sum, TreeMap::new))
                        .toString());
    }

    /** Few levels give many level stretches, and the smallest scale makes products of steps vanish. */
    @ParameterizedTest
    @CsvSource({"3, 1", "1000, 0.37", "5, 1e-30", "5, 1e30"})
    void samplesInBlocksGiveTheCyclesOfSamplesOneByOne(int levels, float scale) {
        RandomStream random = new RandomStream(levels, 0);
        List<List<Double>> expected = new ArrayList<>();
        List<List<Double>> found = new ArrayList<>();
        Rainflow oneByOne = new Rainflow((range, count) -> expected.add(List.of(range, count)));
        Rainflow inBlocks = new Rainflow((range, count) -> found.add(List.of(range, count)));
        float[] block = new float[20];
        for (int turn = 0; turn < 300; turn++) {
            int count = random.nextInt(block.length + 1);
            for (int i = 0; i < count; i++) {
                block[i] = scale * (random.nextInt(levels) - levels / 2);
                oneByOne.add(block[i]);
            }
            float[] given = block.clone();
            inBlocks.add(block, count);
            assertArrayEquals(given, block);
        }
        oneByOne.finish();
        inBlocks.finish();
        assertTrue(expected.size() > 500);
        assertEquals(expected, found);
    }

    @Test
    void theMunichRecordGivesItsValuesFromTheZip() {
        Result result = Fixtures.importFiles(
                "stress-record",
                Fixtures.model(""),
                List.of(Fixtures.realFile("strain/UniBw_2022-04-11_ref_support_load_01DMS_CNAt100Hz.csv.zip")));
        assertArrayEquals(
                new double[] {72_000, 22_347, 10.45825},
                Stream.of("samples", "cycles", "maxRange")
                        .mapToDouble(name -> result.figure(name).number())
                        .toArray(),
                1e-5);
        assertEquals(
                6989.003,
                result.table("cycles").rows().stream()
                        .mapToDouble(
                                row -> row.get(1).number() * Math.pow(row.get(0).number(), 3))
                        .sum(),
                1e-3);
    }

    @Test
    void gapsAndNonNumbersAreReportedAndStrainIsConverted() throws IOException {
        Result result = Fixtures.importFiles(
                "stress-record",
                Fixtures.model(""),
                List.of(Files.writeString(
                        folder.resolve("a.csv"), "time,strain\n0,0\n1,100\n2,NaN\n3,0\n60,50\n61,0\n")),
                "unit=microstrain",
                "modulus=200000");
        assertEquals(20, result.figure("maxRange").number(), 1e-12);
        assertMentions(
                result.warnings().toString(),
                "had no number and was left out (line 4)",
                "gap or a step back in time (line 6)");
    }

    @Test
    void theDepthLawAndTheTrendGiveTheirCheckValues() {
        assertEquals(0.741, Wires.yearsPerDay(24, 3.9), 5e-4);
        assertEquals(1.0 / 30, Wires.yearsPerDay(Wires.depth(30), 1), 1e-12);
        Wires.Trend trend = Wires.trend(Wires.GRADES, 0.5);
        assertArrayEquals(
                new double[] {22.575, -0.973, 6.3354, -0.329, 0.9513, 0.9422},
                new double[] {trend.a(), trend.aSlope(), trend.b(), trend.bSlope(), trend.aFit(), trend.bFit()},
                5e-4);
    }

    @Test
    void theVerificationExampleGivesItsTable() {
        Table table =
                Fixtures.run(Fixtures.example("verification/cable-fatigue")).table("fatigueCheck");
        Map.of(
                        0,
                        new double[] {8.4241, 7.9158, 7.7151, 6.9151, 6.6550, 7.5775},
                        4,
                        new double[] {7.4335, 6.8575, 6.6256, 5.7031, 5.4430, 5.5949},
                        9,
                        new double[] {7.0069, 6.4016, 6.1564, 5.1812, 4.9211, 4.6024})
                .forEach((row, indices) -> assertArrayEquals(
                        indices,
                        Stream.of(GRADES)
                                .mapToDouble(grade -> table.numbers(grade)[row])
                                .toArray(),
                        1e-4));
    }

    /** Tests on lg N = 21 − 6·lg S, cycles growing by 2% a year, and more scatter: all lognormal, so β has a closed form. */
    @Test
    void ownTestsGrowthAndScatterMatchAClosedForm() {
        String text = Fixtures.exampleText(
                        "verification/cable-fatigue",
                        "trafficGrowth=\"0\"",
                        "trafficGrowth=\"2\"",
                        "modelCov=\"0\"",
                        "modelCov=\"0.1\"")
                .replaceFirst(
                        "<resistance.*?/>",
                        "<resistance xsi:type='fatigue:TestedCurve'><results stressRange='100' cycles='1e9'/><results stressRange='1000' cycles='1e3'/></resistance>");
        double rangeVariance = Math.log1p(0.0625) + Math.log1p(0.01);
        double logDamage =
                Math.log(5e7 * (Math.pow(1.02, 100) - 1) / 0.02 / 1e21) + 6 * (Math.log(20) - rangeVariance / 2);
        assertEquals(
                (-Math.log1p(0.09) / 2 - logDamage) / Math.sqrt(Math.log1p(0.09) + 36 * rangeVariance),
                Fixtures.run(Fixtures.parse(text)).figure("beta").number(),
                1e-6);
    }

    /** A constant 40 MPa at 1 Hz, for which only the critical damage is uncertain. */
    @Test
    void aMeasuredRecordStandsInForTheLoading() throws IOException {
        Files.writeString(folder.resolve("log.csv"), "stress\n" + "0\n40\n".repeat(30_000));
        Model model = Fixtures.parse(
                Fixtures.exampleText("verification/cable-fatigue")
                        .replaceFirst(
                                "<data .*?/>",
                                "<data xsi:type='fatigue:MeasuredLoading' id='loading' name='Log' file='log.csv' sampleRate='2' blockLength='3000'/>"));
        ModelFiles.locate(model, folder.resolve("a.bridge"));
        double damage = 100 * 365.25 * 86_400 * Math.pow(40, 5.26) / Math.pow(10, 19.33);
        assertEquals(
                (-Math.log1p(0.09) / 2 - Math.log(damage)) / Math.sqrt(Math.log1p(0.09)),
                Fixtures.run(model).table("fatigueCheck").numbers("V")[9],
                0.01);
        ModelFiles.save(model, Files.createDirectory(folder.resolve("deeper")).resolve("b.bridge"));
        assertMentions(Files.readString(folder.resolve("deeper/b.bridge")), "file=\"../log.csv\"");
    }

    /** Each band's variance is summed from a plain Fourier transform, and the coherence at 0.1 Hz from its cross terms. */
    @Test
    void simulatedWindHasItsSpectrumAndCoherence() {
        WindField wind = new WindField(10, 1, 30, 8);
        RandomStream random = new RandomStream(1, 0);
        double[] power = new double[3];
        double cross = 0;
        int[] waves = {2, 8, 50};
        for (int run = 0; run < 2000; run++) {
            double[][] gusts = wind.simulate(new double[] {0, 10}, 0.3125, 256, random);
            for (int band = 0; band < 3; band++) {
                double[][] parts = new double[2][2];
                for (int i = 0; i < 512; i++) {
                    parts[i / 256][0] += gusts[i / 256][i % 256] * Math.cos(2 * Math.PI * waves[band] * i / 256) / 128;
                    parts[i / 256][1] += gusts[i / 256][i % 256] * Math.sin(2 * Math.PI * waves[band] * i / 256) / 128;
                }
                power[band] += Vectors.dot(parts[1], parts[1]) / 2 * 80 / 2000;
                cross += band == 1 ? Vectors.dot(parts[0], parts[1]) / 2 * 80 / 2000 : 0;
            }
        }
        for (int band = 0; band < 3; band++) {
            double reduced = waves[band] / 80.0 * 3;
            assertEquals(
                    1,
                    power[band]
                            / (12
                                    * (1 + 755.2 * reduced * reduced)
                                    / Math.pow(1 + 283.2 * reduced * reduced, 11.0 / 6)),
                    0.08);
        }
        assertEquals(Math.exp(-0.8), cross / power[1], 0.05);
    }

    @Test
    void theSimulatedBridgeIsSymmetricAndALaterOnsetIsSafer() {
        Result result = Fixtures.run(Fixtures.example("cable-fatigue", "blocks=\"48\"", "blocks=\"8\""));
        double[] ranges = result.table("cableLoading").numbers("range");
        IntStream.range(0, 40).forEach(i -> assertEquals(1, ranges[i] / ranges[79 - i], 0.25));
        double[] indices = result.table("onset").numbers("beta");
        assertTrue(indices[0] < indices[1] && indices[1] < indices[2] && indices[2] < indices[3]);
    }

    @Test
    void theSolversAgreeOnTheCableForce() {
        double[] indices =
                Fixtures.run(Fixtures.example("cable-force")).table("solvers").numbers("beta");
        assertArrayEquals(
                new double[] {indices[2], indices[2], indices[5]},
                new double[] {indices[0], indices[1], indices[4]},
                0.04);
    }
}
