package org.spanlife.tests.hazard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.spanlife.tests.Fixtures.assertMentions;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.result.Result;
import org.spanlife.core.result.Table;
import org.spanlife.core.run.Progress;
import org.spanlife.tests.Fixtures;

class RiskStudyTest {
    private static final int YEARS = 30;

    private static String model(String hazards, double scatter, String rest) {
        return "<bridge id='bridge' name='Bridge' serviceLife='" + YEARS + "' targetBeta='3' spans='40'>"
                + "<components id='pier' name='Pier' kind='pier' interventions='overhaul'>"
                + "<hazards xsi:type='hazard:ConditionAgeing' curve='curve' threshold='80' lives='1000'>"
                + "<repair cost='600'/></hazards>" + hazards + "</components></bridge>"
                + "<interventions id='overhaul' name='Overhaul' cost='100' kind='preventive' window='any'>"
                + "<effects xsi:type='intervention:Restore'/></interventions>"
                + "<data xsi:type='hazard:ConditionCurve' id='curve' name='Curve'><points age='0' mean='100' sd='0'/>"
                + "<points age='30' mean='52' sd='" + scatter + "'/></data>"
                + "<calculators xsi:type='lcc:LifeCycleCost' id='cost' name='Cost' discountRate='3'/>" + rest
                + "<studies xsi:type='planning:RiskStudy' id='risk' name='Risk' intervention='overhaul'"
                + " mostInterventions='3'><optimizer method='sos' populationSize='20' evaluations='800'/></studies>";
    }

    /** Every set of up to three years that goes on from these, as strategies whose names start with their size. */
    private static String everyPlan(String entries, int count, int last) {
        return "<strategies name='" + count + entries.replaceAll("\\D+", " ") + "'>" + entries + "</strategies>"
                + IntStream.range(last + 1, count == 3 ? 0 : YEARS)
                        .mapToObj(year -> everyPlan(
                                entries + "<entries component='pier' intervention='overhaul' firstYear='" + year
                                        + "'/>",
                                count + 1,
                                year))
                        .collect(Collectors.joining());
    }

    private static double leastFeasible(Table plans, String name) {
        List<String> names = Fixtures.texts(plans, "name");
        List<String> feasible = Fixtures.texts(plans, "feasible");
        double[] costs = plans.numbers("cost");
        return IntStream.range(0, costs.length)
                .filter(i -> names.get(i).startsWith(name) && feasible.get(i).equals("yes"))
                .mapToDouble(i -> costs[i])
                .min()
                .orElseThrow();
    }

    @Test
    void theSearchFindsTheEnumeratedOptimumForTenSeeds() {
        Model model = Fixtures.model(model(
                "<hazards xsi:type='hazard:Flood' threshold='85' lives='1000'><drops returnPeriod='2' drop='0.4'/>"
                        + "<drops returnPeriod='50' drop='7.5'/><repair cost='300'/><rebuilding cost='500'/></hazards>",
                12,
                everyPlan("", 0, 0)));
        for (int seed = 1; seed <= 10; seed++) {
            Result result =
                    Fixtures.ENGINE.prepare(model.getStudies().getFirst(), seed).compute(2, Progress.NONE);
            Table all = result.table("strategies");
            assertEquals(1 + 29 + 406 + 3654, all.rows().size());
            assertEquals(1, result.figure("cost").number() / leastFeasible(all, ""), 0.005, "seed " + seed);
            for (String count : List.of("2", "3")) {
                assertEquals(1, leastFeasible(result.table("tradeOff"), count) / leastFeasible(all, count), 0.005);
            }
        }
    }

    @Test
    void withoutScatterTheWorkIsPutOffUntilJustBeforeTheThreshold() {
        // The index loses 1.6 a year, so it passes 80 after 12.5 years.
        Result result = Fixtures.run(Fixtures.model(model("", 0, "")));
        assertEquals(
                100 * (Math.pow(1.03, -12) + Math.pow(1.03, -24)),
                result.figure("cost").number(),
                1e-6);
        assertEquals(List.of("no", "no", "yes", "yes"), Fixtures.texts(result.table("tradeOff"), "feasible"));
    }

    @Test
    void theMultiHazardExampleIsFeasibleAndTheSameOnAnyNumberOfThreads() {
        Model model = Fixtures.example(
                "multi-hazard", "lives=\"10000\"", "lives=\"500\"", "evaluations=\"8000\"", "evaluations=\"400\"");
        Result result = Fixtures.run(model);
        assertEquals("yes", result.figure("feasible").display());
        assertEquals(
                result.figure("cost").number(),
                DoubleStream.of(result.table("costByYear").numbers("cost")).sum(),
                1);
        assertEquals(
                result.summary(),
                Fixtures.ENGINE
                        .prepare(model.getStudies().getFirst(), 1)
                        .compute(1, Progress.NONE)
                        .summary());
    }

    @Test
    void theWholeBridgeHasAFeasiblePlanWithEveryModelInIt() {
        Result result = Fixtures.run(Fixtures.example(
                "whole-bridge",
                "lives=\"10000\"",
                "lives=\"500\"",
                "lives=\"2000\"",
                "lives=\"100\"",
                "samples=\"4000\"",
                "samples=\"1000\"",
                "evaluations=\"10000\"",
                "evaluations=\"1500\""));
        assertEquals("yes", result.figure("feasible").display());
        assertMentions(
                result.table("costBreakdown").rows().toString(),
                "Overhaul",
                "Cable",
                "Ageing repair",
                "Scour repair",
                "Earthquake repair");
        assertMentions(result.table("impactByMaterial").rows().toString(), "Concrete");
    }
}
