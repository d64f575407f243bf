package org.spanlife.tests.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.spanlife.core.optimization.Candidate;
import org.spanlife.core.optimization.Decision;
import org.spanlife.core.optimization.Score;
import org.spanlife.core.optimization.SearchProblem;
import org.spanlife.tests.Fixtures;
import org.spanlife.tests.Hypervolume;

class Nsga2Test {
    private static List<Candidate> search(List<Decision> decisions, Function<double[], Score> scorer) {
        return Fixtures.preparation()
                .optimizer(null, "nsga2")
                .search(new SearchProblem(decisions, 2, scorer), Fixtures.execution(1))
                .front();
    }

    @Test
    void aSmallIntegerProblemGivesExactlyItsFront() {
        List<Candidate> front = search(
                List.of(Decision.integer(0, 4)),
                x -> new Score(new double[] {x[0] * x[0], (x[0] - 2) * (x[0] - 2)}, 0));
        assertEquals(
                List.of("[0.0, 4.0]", "[1.0, 1.0]", "[4.0, 0.0]"),
                front.stream()
                        .map(each -> Arrays.toString(each.score().objectives()))
                        .toList());
    }

    @Test
    void withNothingFeasibleTheLeastViolatingPointIsGiven() {
        List<Candidate> front =
                search(List.of(Decision.real(0, 1)), x -> new Score(new double[] {x[0], 1 - x[0]}, 2 - x[0]));
        assertTrue(front.stream().noneMatch(each -> each.score().isFeasible()));
        assertEquals(1, front.getFirst().decisions()[0], 1e-6);
    }

    /** The front of ZDT1 is f2 = 1 − √f1, which dominates 2/3 of the unit square. */
    @Test
    void zdt1ReachesItsKnownHypervolume() {
        List<Candidate> front = search(Collections.nCopies(30, Decision.real(0, 1)), x -> {
            double g = 1 + 9 * Arrays.stream(x).skip(1).sum() / 29;
            return new Score(new double[] {x[0], g * (1 - Math.sqrt(x[0] / g))}, 0);
        });
        assertEquals(
                2.0 / 3,
                Hypervolume.of(
                        front.stream().map(each -> each.score().objectives()).toList(), new double[] {1, 1}),
                0.01);
    }
}
