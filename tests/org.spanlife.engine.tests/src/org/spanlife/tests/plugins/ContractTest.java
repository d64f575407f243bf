package org.spanlife.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanlife.core.AnalysisException;
import org.spanlife.core.contribution.Contributed;
import org.spanlife.core.contribution.Declaration;
import org.spanlife.core.contribution.ExtensionPoint;
import org.spanlife.core.model.component.FatigueResistance;
import org.spanlife.testkit.Contracts;
import org.spanlife.tests.Fixtures;

/** The built-in contributions pass the kit that plug-ins use, and broken ones do not. */
class ContractTest {
    private final Contracts contracts = new Contracts(Fixtures.ENGINE);

    private static Stream<Declaration> builtIn() {
        return Fixtures.ENGINE.contributions().all().stream()
                .map(Contributed::declaration)
                .filter(each -> !each.id().startsWith("test.") && !each.bundle().endsWith("tests"));
    }

    @ParameterizedTest
    @MethodSource("builtIn")
    void aBuiltInKeepsItsContract(Declaration each) {
        switch (each.point()) {
            case SOLVERS -> contracts.checkSolver(each.id());
            case OPTIMIZERS -> contracts.checkOptimizer(each.id());
            default -> contracts.checkDeclaration(each.point(), each.id());
        }
    }

    @Test
    void theCalculatorsKeepTheirs() {
        Fixtures.example("t-girder").getCalculators().forEach(contracts::checkCalculator);
    }

    @ParameterizedTest
    @ValueSource(strings = {"grade", "corroding"})
    void aFatigueModelKeepsIts(String id) {
        contracts.checkFatigueModel(
                (FatigueResistance) Fixtures.ENGINE.contributions().newSettings(ExtensionPoint.FATIGUE_MODELS, id));
    }

    @Test
    void brokenContributionsFail() {
        Fixtures.assertMentions(
                assertThrows(AssertionError.class, () -> contracts.checkSolver("test.absent"))
                        .getMessage(),
                "must load");
        assertThrows(AnalysisException.class, () -> contracts.checkSolver("test.nan"));
    }
}
