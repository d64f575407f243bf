package org.spanlife.fatigue.internal.curves;

import java.util.function.DoubleFunction;
import org.spanlife.core.fatigue.FatigueModel;
import org.spanlife.core.fatigue.SnCurve;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.validation.Problems;
import org.spanlife.fatigue.Wires;
import org.spanlife.fatigue.model.FatiguePackage;
import org.spanlife.fatigue.model.TestedCurve;

/** The S-N curve through a user's own tests. */
public final class TestedModel implements FatigueModel<TestedCurve> {
    @Override
    public Class<TestedCurve> settingsType() {
        return TestedCurve.class;
    }

    @Override
    public void validate(TestedCurve settings, Problems problems) {
        try {
            Wires.fit(settings.getResults());
        } catch (IllegalArgumentException e) {
            problems.error(settings, FatiguePackage.Literals.TESTED_CURVE__RESULTS, e.getMessage());
        }
    }

    @Override
    public DoubleFunction<SnCurve> prepare(TestedCurve settings, Preparation preparation) {
        SnCurve curve = Wires.fit(settings.getResults());
        preparation.warn("The tests give the median curve lg N = " + Numbers.format(curve.a()) + " − "
                + Numbers.format(curve.b()) + "·lg S. Their scatter counts only through the critical damage.");
        return _ -> curve;
    }
}
