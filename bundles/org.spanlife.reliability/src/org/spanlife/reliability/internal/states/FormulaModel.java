package org.spanlife.reliability.internal.states;

import java.util.List;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.reliability.FailureMode;
import org.spanlife.core.reliability.LimitStateModel;
import org.spanlife.core.reliability.VariableSet;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.validation.Problems;
import org.spanlife.numerics.formula.Formula;
import org.spanlife.numerics.formula.FormulaException;
import org.spanlife.reliability.model.FormulaLimitState;
import org.spanlife.reliability.model.ReliabilityPackage;

/** A limit state written as a formula. */
public final class FormulaModel implements LimitStateModel<FormulaLimitState> {
    @Override
    public Class<FormulaLimitState> settingsType() {
        return FormulaLimitState.class;
    }

    @Override
    public void validate(FormulaLimitState settings, Problems problems) {
        try {
            if (VariableSet.compile(settings.getFormula(), Elements.modelOf(settings))
                    .isComparison()) {
                problems.error(
                        settings,
                        ReliabilityPackage.Literals.FORMULA_LIMIT_STATE__FORMULA,
                        "is a comparison, which would fail where it is false; write a margin such as R - S, which fails at zero or less");
            }
        } catch (FormulaException e) {
            problems.error(settings, ReliabilityPackage.Literals.FORMULA_LIMIT_STATE__FORMULA, e.getMessage());
        }
    }

    @Override
    public List<FailureMode> prepare(FormulaLimitState settings, Preparation preparation) {
        Formula formula = VariableSet.compile(settings.getFormula(), preparation.model());
        return List.of(new FailureMode(settings.getName(), formula.variables(), formula));
    }
}
