package org.spanlife.tests.deterioration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.spanlife.tests.Fixtures.assertMentions;
import static org.spanlife.tests.Fixtures.texts;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.result.Block;
import org.spanlife.core.result.Elevation;
import org.spanlife.core.result.Result;
import org.spanlife.core.result.Table;
import org.spanlife.core.timeline.Remedy;
import org.spanlife.core.timeline.Wear;
import org.spanlife.tests.Fixtures;

/** What a girder learns from its past. Expected values are by quadrature; see {@link Beam}. */
class GirderInServiceTest {
    private static final String PLATES = "interventions='plates ";
    private static final String NO_PLATES = "interventions='";
    private static final String SURVIVED = "<evidence xsi:type='component:Survival' year='2020'/>";
    private static final String PROVED = "<evidence xsi:type='component:ProofLoad' year='2020' load='Q' value='1.5'/>";
    private static final String LOSS = "<inspections year='2015' finding='sectionLoss' value='6' error='0.5'/>";

    private static String measured(String quantity, double value, double error) {
        return "<evidence xsi:type='component:Measurement' year='2018' quantity='" + quantity + "' value='" + value
                + "' error='" + error + "'/>";
    }

    private static String work(String id, int year) {
        return "<pastWork year='" + year + "' intervention='" + id + "'/>";
    }

    /** β in flexure at the ages 30 and 60, and then in shear. */
    private static double[] indices(Result result) {
        Table table = result.table("componentReliability");
        List<String> components = texts(table, "component");
        return IntStream.range(0, table.rows().size())
                .filter(row -> components.get(row).equals("Left")
                        && List.of(30.0, 60.0).contains(table.numbers("year")[row]))
                .mapToDouble(row -> table.numbers("beta")[row])
                .toArray();
    }

    private static String warnings(Result result) {
        return String.join("\n", result.warnings());
    }

    static Stream<Arguments> pasts() {
        return Stream.of(
                Arguments.of("", "", new double[] {2.916, 1.751, 4.684, 3.136}),
                Arguments.of("", SURVIVED, new double[] {3.035, 1.816, 4.821, 3.227}),
                Arguments.of("", PROVED, new double[] {3.831, 2.635, 5.580, 3.910}),
                Arguments.of("", measured("M", 1.15, 0.05), new double[] {3.912, 2.669, 5.723, 4.096}),
                Arguments.of(
                        LOSS, SURVIVED + PROVED + measured("fy", 420, 15), new double[] {3.773, 2.441, 5.568, 3.871}),
                Arguments.of(
                        "<inspections age='25' finding='sectionLoss' value='2' error='0.2'/>",
                        work("hold", 2000) + SURVIVED,
                        new double[] {2.949, 1.650, 4.725, 3.096}),
                Arguments.of("", work("plates", 2005) + SURVIVED, new double[] {2.964, 1.771, 4.743, 3.169}),
                Arguments.of("", work("new", 2000) + SURVIVED, new double[] {2.982, 1.780, 4.763, 3.182}));
    }

    @ParameterizedTest
    @MethodSource("pasts")
    void updatingMatchesQuadrature(String inspections, String past, double[] expected) {
        Result result =
                Fixtures.run(Beam.with(inspections, past, "samples='2000'", "samples='4000'", PLATES, NO_PLATES));
        assertFalse(warnings(result).contains("not used"), warnings(result));
        assertArrayEquals(expected, indices(result), 0.02);
    }

    @Test
    void aMethodsResultSaysWhatTheGirdersOwnInspectionSays() {
        Result result = Fixtures.run(
                Beam.with(
                        "",
                        "<evidence xsi:type='component:InspectionResult' year='2015' method='bars' value='6'/>",
                        "kind='girder'",
                        "kind='girder' inspectionMethods='bars'",
                        "<studies",
                        "<inspectionMethods xsi:type='intervention:MeasuringMethod' id='bars' name='Bars' cost='1' closureDays='0' error='0.5'/><studies"));
        assertFalse(warnings(result).contains("not used"), warnings(result));
        assertArrayEquals(indices(Fixtures.run(Beam.with(LOSS, ""))), indices(result), 1e-9);
    }

    /** By quadrature in SciPy over the surface content and the current, of the beam's β by depth of corrosion. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void rareAndFastCorrosionIsFoundWithEverySeed(int seed) {
        Model model = Beam.with(
                "",
                "",
                "distribution='constant' mean='2.5'",
                "distribution='lognormal' mean='0.2' cov='0.4'",
                "mean='2.1' cov='0.15'",
                "mean='3' cov='0.6'");
        model.setSeed(seed);
        assertEquals(5.585, indices(Fixtures.run(model))[3], 0.04);
    }

    @Test
    void theLeastScatterOfTheModelFactorIsAllowed() {
        assertEquals(
                List.of(),
                Fixtures.ENGINE.validate(Beam.with("", "", "mean='1.05' cov='0.1'", "mean='1.04' cov='0.02'")));
    }

    @Test
    void aProofLoadRaisesTheModelFactorAndSaysWhatItAssumes() {
        Result result = Fixtures.run(Beam.with("", PROVED));
        Table updating = result.table("updating");
        assertEquals(
                1.0998, updating.numbers("mean")[texts(updating, "variable").indexOf("M")], 0.002);
        assertMentions(warnings(result), "worst place for every section");
    }

    static Stream<Arguments> silentPasts() {
        return Stream.of(
                Arguments.of(LOSS, work("new", 2015), "yearly", "was replaced in 2015"),
                Arguments.of("", work("new", 2020) + PROVED + SURVIVED, "yearly", "is not used"),
                Arguments.of("", work("plates", 2010) + PROVED, "yearly", "is not used"),
                Arguments.of("", PROVED.replace("'Q'", "'G'"), "yearly", "is not used"),
                Arguments.of("", measured("Q", 0.6, 0.05), "yearly", "is not used"),
                Arguments.of("", SURVIVED, "cumulative", "state the reference period as yearly"));
    }

    @ParameterizedTest
    @MethodSource("silentPasts")
    void evidenceThatSaysNothingIsNamedAndChangesNothing(
            String inspections, String past, String period, String warning) {
        Result result = Fixtures.run(Beam.with(inspections, past, "yearly", period, PLATES, NO_PLATES));
        assertMentions(warnings(result), warning);
        assertArrayEquals(new double[] {2.916, 1.751, 4.684, 3.136}, indices(result), 0.02);
    }

    /** Corrosion starts at 5.41 years, which is read to the next tenth. */
    @Test
    void anInspectionAfterARepairIsPredictedFromTheOnset() {
        Result result = Fixtures.run(Beam.with(LOSS.replace("'6'", "'2'"), work("repair", 2005)));
        assertArrayEquals(
                new double[] {5.5 + 10}, result.table("girderMeasurements").numbers("age"), 1e-9);
        assertArrayEquals(
                new double[] {2015}, result.table("girderMeasurements").numbers("year"));
    }

    @Test
    void aReplacementForgetsTheEvidenceAndARepairKeepsIt() {
        Model model = Beam.with("", PROVED);
        Wear today = Beam.ageing(model).start().after(30);
        Wear replaced = today.treated(new Remedy.Renew(true, 1)).orElseThrow();
        Wear repaired = today.treated(new Remedy.Renew(false, 1)).orElseThrow();
        assertEquals(1.751, replaced.indexAfter(0, 60), 0.08);
        assertEquals(2.635, repaired.indexAfter(0, 60 - repaired.age()), 0.08);
        assertEquals(4.015, Beam.plated(model, replaced, 2500, 1250).indexAfter(0, 57), 0.08);
    }

    @Test
    void platesOfThePastCountThoughTheyAreNoLongerOnOffer() {
        Result result = Fixtures.run(Beam.with(
                "",
                "<pastWork year='2010' intervention='plates' sizes='2500 1250'/>",
                PLATES,
                NO_PLATES,
                "assessed='2020'",
                "assessed='2025'"));
        assertEquals(4.549, result.table("forecast").numbers("currentBeta")[0], 0.08);
    }

    @Test
    void theElevationRunsByTheCalendarFromToday() {
        Elevation drawn = Fixtures.run(Beam.with("", work("hold", 2000))).sections().stream()
                .flatMap(section -> section.blocks().stream())
                .flatMap(block -> block instanceof Elevation elevation ? Stream.of(elevation) : Stream.empty())
                .filter(elevation -> elevation.title().startsWith("Beam"))
                .findFirst()
                .orElseThrow();
        assertEquals(List.of(2020.0, 2030.0, 2040.0, 2050.0), drawn.years());
        assertEquals(2.916, drawn.members().getLast().indices().get(1), 0.02);
    }

    @Test
    void theClockOfANewGirderShowsNoAge() {
        Result result = Fixtures.run(Fixtures.example(
                "whole-bridge",
                "evaluations=\"10000\"",
                "evaluations=\"400\"",
                "longestPeriod=\"40\"",
                "longestPeriod=\"8\""));
        assertTrue(result.sections().stream()
                .flatMap(section -> section.blocks().stream())
                .anyMatch(block ->
                        block instanceof Block.Paragraph(String text) && text.endsWith("Today it shows 0.0 years.")));
    }

    @Test
    void aTargetClassServesInPlaceOfATarget() {
        Result result = Fixtures.run(Beam.with("", "", "targetBeta='2.5'", "targetClass='enRC2'"));
        assertTrue(result.sections().stream()
                .flatMap(section -> section.blocks().stream())
                .allMatch(block -> !(block instanceof Elevation elevation) || elevation.target() == 4.7));
        assertEquals(2020, result.table("forecast").numbers("reliableLife")[0]);
    }

    @Test
    void contradictionsAreRefusedAndSurprisesWarnedOf() {
        for (Model model : List.of(
                Beam.with("", PROVED.replace("1.5", "6")),
                Beam.with("", measured("fy", 235, 10)),
                Beam.with(LOSS + LOSS.replace("'6'", "'0.5'"), ""))) {
            Result result = Fixtures.run(model);
            assertEquals(Result.Status.REFUSED, result.status());
            assertMentions(warnings(result), "contradicts the model or itself");
        }
        assertMentions(warnings(Fixtures.run(Beam.with("", PROVED.replace("1.5", "2.7")))), "hardly fits the model");
    }

    @ParameterizedTest
    @CsvSource({
        "'', give one of the two",
        "age=\"25\" year=\"2015\", give one of the two",
        "age=\"31\", lies after the assessment",
        "year=\"25\", is before the opening"
    })
    void anInspectionNeedsOneDateInThePast(String date, String message) {
        assertMentions(
                Fixtures.ENGINE
                        .validate(Beam.with(LOSS.replace("year='2015'", date), ""))
                        .getFirst()
                        .describe(),
                message);
    }
}
