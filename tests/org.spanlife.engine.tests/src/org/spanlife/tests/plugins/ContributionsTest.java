package org.spanlife.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.spanlife.tests.Fixtures.assertMentions;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.emf.ecore.EPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.result.Result;
import org.spanlife.core.run.Progress;
import org.spanlife.core.run.Run;
import org.spanlife.testkit.Contracts;
import org.spanlife.tests.Fixtures;

class ContributionsTest {
    @ParameterizedTest
    @CsvSource({"test.throwing, FAILED, out of order", "test.nan, FAILED, NaN", "test.absent, REFUSED, Absent"})
    void aBrokenContributionFailsOnlyItsOwnStudyAndIsNamed(String id, Result.Status status, String cause) {
        Model model = Fixtures.model("""
                <variables name='x' mean='0' sd='1'/>
                <limitStates xsi:type='reliability:FormulaLimitState' id='g' name='g' formula='3 - x'/>
                <studies xsi:type='reliability:ReliabilityStudy' name='Broken' limitState='g'><solver method='%s'/></studies>
                <studies xsi:type='reliability:ReliabilityStudy' name='Sound' limitState='g'><solver method='form'/></studies>""".formatted(id));
        Result broken = Fixtures.run(model);
        assertEquals(status, broken.status());
        assertMentions(broken.warnings().getFirst(), id, "org.spanlife.engine.tests", cause);
        assertEquals(
                3,
                Fixtures.ENGINE.run(model.getStudies().getLast()).figure("beta").number(),
                1e-8);
    }

    @Test
    void everyBuiltInLoads() {
        assertEquals(
                List.of("test.absent"),
                Fixtures.ENGINE.contributions().all().stream()
                        .filter(each -> each.failure().isPresent())
                        .map(each -> each.declaration().id())
                        .toList());
    }

    @Test
    void everyFieldIsDocumentedAndEveryNumberHasAUnit() {
        List<EPackage> packages = List.copyOf(EPackage.Registry.INSTANCE.keySet()).stream()
                .filter(uri -> uri.startsWith("urn:spanlife:"))
                .map(EPackage.Registry.INSTANCE::getEPackage)
                .toList();
        assertTrue(packages.size() >= 12);
        packages.forEach(Contracts::checkMetamodel);
    }

    @Test
    void aCancelledRunStops() {
        Run run = Fixtures.ENGINE.prepare(
                Fixtures.example("t-girder").getStudies().getFirst(), 1);
        AtomicInteger reports = new AtomicInteger();
        assertThrows(
                CancellationException.class,
                () -> run.compute(2, new Progress() {
                    @Override
                    public void report(String activity, double share) {
                        reports.incrementAndGet();
                    }

                    @Override
                    public boolean isCancelled() {
                        return reports.get() >= 3;
                    }
                }));
        assertEquals(3, reports.get());
    }

    @Test
    void editingTheModelDoesNotReachAPreparedRun() {
        Model model = Fixtures.example("t-girder");
        Result before = Fixtures.run(model);
        Run run = Fixtures.ENGINE.prepare(model.getStudies().getFirst(), 1);
        model.getInterventions().forEach(each -> each.setCost(1));
        model.getVariables().forEach(each -> each.setMean(1));
        model.getBridge().setTargetBeta(1);
        assertEquals(before.tables(), run.compute(1, Progress.NONE).tables());
    }
}
