package org.spanlife.fatigue.internal.curves;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.spanlife.core.fatigue.FatigueModel;
import org.spanlife.core.fatigue.SnCurve;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.validation.Problems;
import org.spanlife.fatigue.Wires;
import org.spanlife.fatigue.model.CorrodingCurve;
import org.spanlife.fatigue.model.FatiguePackage;
import org.spanlife.fatigue.model.FatigueTest;

/** An S-N curve that worsens with the years at a site. */
public final class CorrodingModel implements FatigueModel<CorrodingCurve> {
    @Override
    public Class<CorrodingCurve> settingsType() {
        return CorrodingCurve.class;
    }

    @Override
    public void validate(CorrodingCurve settings, Problems problems) {
        try {
            if (!settings.getResults().isEmpty()
                    && (settings.isPublished()
                            || settings.getResults().stream().anyMatch(test -> !test.isSetSprayDays())
                            || byDays(settings).size() < 2)) {
                throw new IllegalArgumentException(
                        "cannot be used; give each its days of salt spray, with at least two durations, and do not ask for the published fit");
            }
        } catch (IllegalArgumentException e) {
            problems.error(settings, FatiguePackage.Literals.CORRODING_CURVE__RESULTS, e.getMessage());
        }
    }

    @Override
    public DoubleFunction<SnCurve> prepare(CorrodingCurve settings, Preparation preparation) {
        double yearsPerDay =
                settings.isPublished() ? 0.5 : Wires.yearsPerDay(settings.getSiteDepth(), settings.getSiteYears());
        double tested = byDays(settings).lastKey() * yearsPerDay;
        if (preparation.model().getBridge() != null
                && preparation.model().getBridge().getServiceLife() > tested) {
            preparation.warn("The salt-spray tests stand for up to " + Math.round(tested)
                    + " years of corrosion. Beyond that the S-N curve is extrapolated.");
        }
        return (settings.isPublished() ? Wires.PUBLISHED : Wires.trend(byDays(settings), yearsPerDay))::at;
    }

    private static SortedMap<Double, SnCurve> byDays(CorrodingCurve settings) {
        return settings.getResults().isEmpty()
                ? Wires.GRADES
                : settings.getResults().stream()
                        .collect(Collectors.groupingBy(
                                FatigueTest::getSprayDays,
                                TreeMap::new,
                                Collectors.collectingAndThen(Collectors.toList(), Wires::fit)));
    }
}
