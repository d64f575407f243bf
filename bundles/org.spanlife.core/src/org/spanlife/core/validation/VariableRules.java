package org.spanlife.core.validation;

import static org.spanlife.core.model.variable.VariablePackage.Literals.CORRELATION__COEFFICIENT;
import static org.spanlife.core.model.variable.VariablePackage.Literals.CORRELATION__SECOND;

import java.util.HashSet;
import java.util.Set;
import org.spanlife.core.model.base.BasePackage;
import org.spanlife.core.model.bridge.BridgePackage;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.model.variable.Correlation;
import org.spanlife.core.model.variable.RandomVariable;
import org.spanlife.core.reliability.Distributions;
import org.spanlife.core.reliability.VariableSet;
import org.spanlife.numerics.formula.Formula;

/** Checks that each variable has a distribution, and that together they have a joint one. */
final class VariableRules {
    private VariableRules() {}

    static void check(Model model, Problems problems) {
        model.getVariables().stream().filter(problems::isSound).forEach(variable -> check(variable, problems));
        Set<Set<RandomVariable>> pairs = new HashSet<>();
        for (Correlation correlation : model.getCorrelations()) {
            if (!problems.isSound(correlation)
                    || !problems.isSound(correlation.getFirst())
                    || !problems.isSound(correlation.getSecond())) {
                continue;
            }
            String pair = "'" + correlation.getFirst().getName() + "' and '"
                    + correlation.getSecond().getName() + "'";
            if (correlation.getFirst() == correlation.getSecond()) {
                problems.error(correlation, CORRELATION__SECOND, "is the same variable as the first; choose another");
            } else if (!pairs.add(Set.of(correlation.getFirst(), correlation.getSecond()))) {
                problems.error(correlation, CORRELATION__SECOND, pair + " are correlated twice; remove one entry");
            } else {
                try {
                    Distributions.copulaCorrelation(correlation);
                } catch (IllegalArgumentException e) {
                    problems.error(
                            correlation,
                            CORRELATION__COEFFICIENT,
                            pair + ": " + e.getMessage() + "; change the coefficient or the distributions");
                }
            }
        }
        if (!pairs.isEmpty()
                && model.getVariables().stream().allMatch(problems::isSound)
                && model.getCorrelations().stream().allMatch(problems::isSound)) {
            try {
                VariableSet variables = VariableSet.of(model);
                variables.joint(variables.names());
            } catch (IllegalArgumentException e) {
                problems.error(
                        model,
                        BridgePackage.Literals.MODEL__CORRELATIONS,
                        e.getMessage()
                                + ", so no variables can have all these correlations at once; weaken those that contradict each other");
            }
        }
    }

    private static void check(RandomVariable variable, Problems problems) {
        problems.require(
                Formula.isName(variable.getName()),
                variable,
                BasePackage.Literals.NAMED__NAME,
                "cannot be used in a formula; use letters, digits and underscores, starting with a letter");
        try {
            Distributions.of(variable);
        } catch (Distributions.FieldException e) {
            problems.error(variable, e.field(), e.getMessage());
        }
    }
}
