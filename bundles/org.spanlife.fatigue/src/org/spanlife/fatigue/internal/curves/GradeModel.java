package org.spanlife.fatigue.internal.curves;

import java.util.List;
import java.util.function.DoubleFunction;
import org.spanlife.core.fatigue.FatigueModel;
import org.spanlife.core.fatigue.SnCurve;
import org.spanlife.core.run.Preparation;
import org.spanlife.fatigue.Wires;
import org.spanlife.fatigue.model.GradeCurve;

/** The S-N curve of one grade. */
public final class GradeModel implements FatigueModel<GradeCurve> {
    @Override
    public Class<GradeCurve> settingsType() {
        return GradeCurve.class;
    }

    @Override
    public DoubleFunction<SnCurve> prepare(GradeCurve settings, Preparation preparation) {
        SnCurve curve =
                List.copyOf(Wires.GRADES.values()).get(settings.getGrade().getValue());
        return _ -> curve;
    }
}
