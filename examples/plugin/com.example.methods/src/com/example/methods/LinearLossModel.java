package com.example.methods;

import com.example.methods.model.LinearLoss;
import java.util.function.DoubleFunction;
import org.spanlife.core.fatigue.FatigueModel;
import org.spanlife.core.fatigue.SnCurve;
import org.spanlife.core.run.Preparation;

/** An S-N curve that sinks steadily with age. */
public final class LinearLossModel implements FatigueModel<LinearLoss> {
    @Override
    public Class<LinearLoss> settingsType() {
        return LinearLoss.class;
    }

    @Override
    public DoubleFunction<SnCurve> prepare(LinearLoss settings, Preparation preparation) {
        SnCurve whenNew = new SnCurve(settings.getIntercept(), settings.getSlope());
        double yearlyLoss = settings.getYearlyLoss();
        return age -> new SnCurve(whenNew.a() - yearlyLoss * age, whenNew.b());
    }
}
