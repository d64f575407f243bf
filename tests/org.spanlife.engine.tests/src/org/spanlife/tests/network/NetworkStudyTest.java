package org.spanlife.tests.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spanlife.core.result.Result;
import org.spanlife.core.run.Division;
import org.spanlife.core.run.Progress;
import org.spanlife.core.run.Run;
import org.spanlife.tests.Fixtures;

/** The programme of a network, from a bridge worked by hand to the example. */
class NetworkStudyTest {
    private static final String BUDGET = "budgets=\"1600000\"";

    private static Result run(String settings) {
        return Fixtures.run(Fixtures.example("network", BUDGET, settings));
    }

    private static void assertWithinBudgets(Result result) {
        double[] budgets = result.table("years").numbers("budget");
        double[] spent = result.table("years").numbers("spend");
        assertTrue(IntStream.range(0, budgets.length).allMatch(year -> spent[year] <= budgets[year]));
    }

    @Test
    void oneBridgeMatchesAHandCalculation() {
        Result result = Fixtures.run(Fixtures.model("""
                <interventions id='new' name='New' cost='1000' closureDays='10' kind='essential'><effects xsi:type='intervention:Restore' renewsProtection='true'/></interventions>
                <data xsi:type='network:Inventory' id='all' name='All'><declines build='other' rate='0.1'/>
                <assets key='A' length='100' width='20' condition='7' inspected='2020' traffic='10' trucks='0' detour='2'/></data>
                <calculators xsi:type='lcc:LifeCycleCost' name='Cost' discountRate='0'/>
                <studies xsi:type='network:NetworkStudy' name='Plan' inventory='all' firstYear='2030' budgets='0' replacement='new'
                 discountRate='0' detourCost='1' failureProbability='0.01' failureFactor='1' outageDays='100'><treatments intervention='new'/></studies>"""));
        // The rating is 6 in 2030 and 4 after 20 years. By year 60 the replacement has used 40 of its 50 years.
        assertEquals(5, result.figure("condition").number(), 1e-9);
        assertEquals(1.8 * 2000, result.table("policies").numbers("owner")[0], 1e-6);
        assertEquals(1.8 * 10 * 20, result.table("policies").numbers("users")[0], 1e-6);
        double yearlyRisk = 0.01 * (2000 + 100 * 20);
        assertEquals(10 * yearlyRisk, result.table("policies").numbers("risk")[0], 1e-6);
        assertEquals(3600 + 360 + 60 * yearlyRisk, result.figure("cost").number(), 1e-6);
    }

    @Test
    void theExampleKeepsItsLimitsAndBeatsWorstFirst() {
        Result result = run(BUDGET + " carbonCap=\"1200000\"");
        assertWithinBudgets(result);
        double[] costs = result.table("policies").numbers("cost");
        assertTrue(costs[0] < costs[1] && costs[0] < costs[2]);
        assertTrue(result.table("policies").numbers("carbon")[0] <= 1200);
        assertTrue(Fixtures.texts(result.table("programme"), "reason").contains("Committed."));
    }

    @Test
    void aFloorIsKeptOrSaidToBeMissed() {
        Result kept = run("budgets=\"4000000\" conditionFloor=\"4.5\"");
        assertEquals(Result.Status.DONE, kept.status());
        assertTrue(kept.table("bridges").numbers("end")[0] >= 4.5);
        Result missed = run("budgets=\"700000\" conditionFloor=\"5.5\"");
        assertEquals(Result.Status.INCOMPLETE, missed.status());
        assertWithinBudgets(missed);
    }

    @Test
    void theLeastBudgetJustMeetsItsTarget() {
        Result result = run("targetCondition=\"6.6\"");
        assertWithinBudgets(result);
        assertEquals(6.605, result.figure("condition").number(), 0.005);
    }

    @Test
    void aCommitmentBeyondTheBudgetIsRefused() {
        assertEquals(Result.Status.REFUSED, run("budgets=\"1000\"").status());
    }

    @Test
    void anInterruptedRunTakesUpItsPieces(@TempDir Path folder) {
        Supplier<Run> prepare = () ->
                Fixtures.ENGINE.prepare(Fixtures.example("network").getStudies().getFirst(), 1);
        Division first = prepare.get().resumableIn(folder).orElseThrow();
        first.keep(0, first.compute(0, Fixtures.execution(1)));
        Run resumed = prepare.get();
        assertEquals(List.of(1), resumed.resumableIn(folder).orElseThrow().missing());
        assertEquals(
                prepare.get().compute(1, Progress.NONE).tables(),
                resumed.compute(2, Progress.NONE).tables());
        Run other = Fixtures.ENGINE.prepare(
                Fixtures.example("network", BUDGET, "budgets=\"1700000\"")
                        .getStudies()
                        .getFirst(),
                1);
        assertEquals(List.of(0, 1), other.resumableIn(folder).orElseThrow().missing());
    }
}
