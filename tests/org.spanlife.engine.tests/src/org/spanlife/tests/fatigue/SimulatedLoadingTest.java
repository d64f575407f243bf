package org.spanlife.tests.fatigue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.spanlife.tests.Fixtures.assertMentions;
import static org.spanlife.tests.fatigue.CableDamageTest.beta;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.result.Result;
import org.spanlife.tests.Fixtures;

/** Traffic and wind on a small cable-stayed bridge, whose S-N curve has a slope of 5.26. */
class SimulatedLoadingTest {
    private static final double SLOPE = 5.26;
    private static final String CAR = "<vehicles name='Car' share='70' weight='17' frequency='1.3'/>";
    private static final String LORRY = "<vehicles name='Lorry' share='30' weight='480'/>";

    private static String data(String structure, String loading, String vehicles) {
        return "<data xsi:type='structure:CableStayedBridge' id='frame' name='Frame' mainSpan='200' sideSpan='90'"
                + " cablesPerFan='2' pylonHeight='50' anchorZone='10' pierHeight='15' deckAxial='200000000'"
                + " deckBending='200000000' deckMass='15' pylonAxial='800000000' pylonBending='2000000000'"
                + " pylonMass='40' " + structure + "/>"
                + "<data xsi:type='fatigue:SimulatedLoading' id='traffic' name='Traffic' structure='frame'"
                + " deckWidth='25' modes='3' " + loading + ">" + vehicles + "</data>";
    }

    private static Model simulated(String structure, String loading, String vehicles) {
        return CableDamageTest.study(
                CableDamageTest.cable("Cable", "loading='traffic' cable='4' stressFactor='3' modelCov='0.2'"),
                data(structure, loading, vehicles));
    }

    private static double detailDamage(String loading, String vehicles) {
        return Fixtures.run(
                        Fixtures.model("<bridge name='B' serviceLife='75' targetBeta='2'><components name='Anchorage'>"
                                + "<deterioration xsi:type='fatigue:DetailFatigue' category='aashtoEPrime' loading='traffic'"
                                + " member='4' stressFactor='20'/></components></bridge>" + data("", loading, vehicles)
                                + "<studies xsi:type='planning:ForecastStudy' name='F'/>"))
                .table("fatigueCheck")
                .numbers("damagePerYear")[0];
    }

    private static double logDamage(String loading, String parts) {
        return Math.log(
                Fixtures.run(simulated("", loading, parts)).figure("minerSum").number());
    }

    /** Lorries that cross alone do damage with the mean of Wᵐ, which for a lognormal weight is (1 + V²)^(m·(m − 1)/2) times that of the mean. */
    @Test
    void theRareHeavyLorriesThatNoBlockHoldsAreCounted() {
        String loading = "meanWind='0' roughness='0' laneVolumes='150' blocks='96'";
        assertEquals(
                SLOPE * (SLOPE - 1) / 2 * Math.log(1.09),
                logDamage(loading, "<vehicles name='Lorry' share='100' weight='480' cov='0.3'/>")
                        - logDamage(loading, "<vehicles name='Lorry' share='100' weight='480' cov='0.001'/>"),
                0.15);
    }

    /** Transports that cross alone do damage in proportion to their number. Ten in a year come in none of the blocks. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.5})
    void aTransportTooRareToSimulateIsCountedAndWarnedOf(double cov) {
        String loading = "meanWind='0' roughness='4' laneVolumes='300' blocks='48'";
        String transport = "<vehicles name='Transport' share='%s' weight='500' cov='%s'/>";
        double alone = logDamage(loading.replace("300", "30").replace("48", "200"), transport.formatted(100, 0.001));
        Result result = Fixtures.run(simulated("", loading, CAR.replace("70", "100") + transport.formatted(0.01, cov)));
        assertEquals(
                alone + Math.log(1e-3) + SLOPE * (SLOPE - 1) / 2 * Math.log1p(cov * cov),
                Math.log(result.figure("minerSum").number()),
                Math.log(1.5));
        assertMentions(result.warnings().toString(), "of the class 'Transport'");
    }

    /** A steel detail reads the histogram. On a slope of 3, one transport in 1,000 of 10 times the weight does as much as the rest. */
    @Test
    void aSteelDetailMeetsTheTransportsThatNoBlockHolds() {
        String loading = "meanWind='0' roughness='0' laneVolumes='150' blocks='96'";
        String vans = "<vehicles name='Van' share='%s' weight='50' cov='0.001'/>";
        String transport = "<vehicles name='Transport' share='0.1' weight='500' cov='0.001'/>";
        assertEquals(
                2,
                detailDamage(loading, vans.formatted(99.9) + transport) / detailDamage(loading, vans.formatted(100)),
                0.2);
    }

    /** One a day comes in the blocks of some seeds and not of others. */
    @Test
    void aChanceCrossingNeitherMovesTheDamageNorHidesItsError() {
        List<Result> results = LongStream.rangeClosed(1, 8)
                .mapToObj(seed -> {
                    Model model = simulated(
                            "",
                            "meanWind='0' laneVolumes='2000' blocks='48'",
                            CAR + LORRY + "<vehicles name='Transport' share='0.05' weight='5000'/>");
                    model.setSeed(seed);
                    return Fixtures.run(model);
                })
                .toList();
        double[] logs = results.stream()
                .mapToDouble(result -> Math.log(result.figure("minerSum").number()))
                .toArray();
        double mean = DoubleStream.of(logs).average().orElseThrow();
        for (int i = 0; i < logs.length; i++) {
            double stated = 6 * results.get(i).table("cableLoading").numbers("scatter")[3];
            assertTrue(stated > 0.05 && stated < 0.3, "an error of " + stated);
            assertEquals(mean, logs[i], 3 * stated);
        }
    }

    @Test
    void aRareTransportDoesNotStillTheLorries() {
        String loading = "meanWind='0' roughness='256' laneVolumes='3000' blocks='12'";
        assertEquals(
                logDamage(loading, CAR + LORRY),
                logDamage(loading, CAR + LORRY + "<vehicles name='Transport' share='0.00000001' weight='8000'/>"),
                0.1);
    }

    /** Lift goes with cos θ, so a wind along the deck does nothing. */
    @ParameterizedTest
    @CsvSource({"60, 100", "90, 50", "60, 80"})
    void aSkewWindDoesDamageByItsCosine(double angle, double share) {
        String loading = "meanWind='8' laneVolumes='0' blocks='96'";
        String directions = "<directions angle='" + angle + "' share='" + share + "'/>"
                + (share < 100 ? "<directions angle='0' share='" + (100 - share) + "'/>" : "");
        assertEquals(
                Math.log(1 - share / 100 + share / 100 * Math.pow(Math.cos(Math.toRadians(angle)), SLOPE)),
                logDamage(loading, CAR + LORRY + directions) - logDamage(loading, CAR + LORRY),
                0.15);
    }

    @Test
    void theStatedErrorIsTheScatterBetweenSeeds() {
        List<Result> results = LongStream.rangeClosed(1, 12)
                .mapToObj(seed -> {
                    Model model = simulated("", "meanWind='5' blocks='24' laneVolumes='3000 3000'", CAR + LORRY);
                    model.setSeed(seed);
                    return Fixtures.run(model);
                })
                .toList();
        double[] logs = results.stream()
                .map(result -> result.table("cableLoading"))
                .mapToDouble(table -> 6 * Math.log(table.numbers("range")[3]) + Math.log(table.numbers("cycles")[3]))
                .toArray();
        double scatter = Math.sqrt(IntStream.range(0, 12 * 12)
                        .mapToDouble(pair -> Math.pow(logs[pair / 12] - logs[pair % 12], 2))
                        .sum()
                / (2 * 12 * 11));
        double stated = results.stream()
                .mapToDouble(result -> 6 * result.table("cableLoading").numbers("scatter")[3])
                .average()
                .orElseThrow();
        assertEquals(0, Math.log(stated / scatter), Math.log(2));
    }

    /** A plain mean over 1,200 blocks, with no survey, random directions and every car on springs, gives 2.73 ± 0.03. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void theExamplesFewBlocksGiveTheBetaOfMany(long seed) {
        Model model = Fixtures.example("cable-fatigue");
        model.setSeed(seed);
        assertEquals(2.73, beta(Fixtures.run(model)), 0.05);
    }

    @Test
    void tooFewBlocksAreWarnedOf() {
        assertMentions(
                Fixtures.run(simulated("", "meanWind='8' laneVolumes='0' blocks='4'", CAR + LORRY))
                        .warnings()
                        .toString(),
                "standard error",
                "Simulate more blocks");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void moreTrafficNeverRaisesBeta(long seed) {
        double before = Double.POSITIVE_INFINITY;
        for (int volume : new int[] {100, 300, 400, 2000, 2400, 10_000}) {
            Model model =
                    simulated("", "meanWind='0' blocks='12' laneVolumes='" + volume + " " + volume + "'", CAR + LORRY);
            model.setSeed(seed);
            Result result = Fixtures.run(model);
            assertTrue(beta(result) <= before, volume + " vehicles give " + beta(result) + " after " + before);
            assertEquals(volume <= 400, result.warnings().toString().contains("of the class 'Lorry'"));
            before = beta(result);
        }
    }

    @Test
    void theOrderAndNamesOfVehiclesDoNotMatter() {
        String loading = "meanWind='5' blocks='4' laneVolumes='3000'";
        assertEquals(
                beta(Fixtures.run(simulated("", loading, CAR + LORRY))),
                beta(Fixtures.run(simulated("", loading, LORRY.replace("Lorry", "A truck") + CAR))));
    }

    /** Strong winds are rare and do most of the damage, so a short simulation must not leave them out. */
    @Test
    void theDamageOfWindDoesNotGrowWithTheBlocksSimulated() {
        double[] sums = IntStream.of(16, 96)
                .mapToDouble(blocks -> Fixtures.run(
                                simulated("", "meanWind='8' laneVolumes='0' blocks='" + blocks + "'", CAR + LORRY))
                        .figure("minerSum")
                        .number())
                .toArray();
        assertEquals(0, Math.log(sums[0] / sums[1]), Math.log(2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "deadStress='2000'||deadStress",
                "deadStress='1770'||deadStress",
                "deadStress='900'|wireStrength='835'|deadStress",
                "cableAreas='30000 30000 30000 900 30000 30000 30000 30000'||cableAreas"
            })
    void aDeadLoadThatBreaksTheWiresIsRefused(String structure, String strength, String mend) {
        Model model = simulated(
                structure, "meanWind='0' laneVolumes='2000' " + (strength == null ? "" : strength), CAR + LORRY);
        assertMentions(
                Fixtures.ENGINE.validate(model).stream()
                        .map(problem -> problem.message())
                        .toList()
                        .toString(),
                "break under the deck alone",
                mend);
    }

    @Test
    void stressesNearTheStrengthAreWarnedOf() {
        Model model = simulated("deadStress='1750'", "meanWind='0' blocks='3' laneVolumes='2000'", CAR + LORRY);
        assertMentions(Fixtures.run(model).warnings().toString(), "99% of the wires' strength", "their breaking");
    }
}
