package org.spanlife.fatigue.internal;

import org.spanlife.core.model.component.Component;
import org.spanlife.core.reliability.Distributions;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.run.Task;
import org.spanlife.core.timeline.Ageing;
import org.spanlife.core.timeline.DeteriorationModel;
import org.spanlife.core.validation.Problems;
import org.spanlife.fatigue.model.CableFatigue;
import org.spanlife.fatigue.model.FatiguePackage;
import org.spanlife.fatigue.model.SimulatedLoading;

/** Corrosion-fatigue of a cable, as a curve on the timeline. */
public final class CableFatigueModel implements DeteriorationModel<CableFatigue> {
    @Override
    public Class<CableFatigue> settingsType() {
        return CableFatigue.class;
    }

    @Override
    public void validate(CableFatigue settings, Problems problems) {
        if (settings.getLoading() instanceof SimulatedLoading simulated && problems.isSound(simulated)) {
            int cables = 4 * simulated.getStructure().getCablesPerFan();
            problems.require(
                    settings.getCable() <= cables,
                    settings,
                    FatiguePackage.Literals.CABLE_FATIGUE__CABLE,
                    "is not in the structure; make it at most " + cables);
        }
        if (problems.isSound(settings.getCriticalDamage())
                && Distributions.of(settings.getCriticalDamage()).cdf(0) > 1e-9) {
            problems.warning(
                    settings,
                    FatiguePackage.Literals.CABLE_FATIGUE__CRITICAL_DAMAGE,
                    "can be negative, which caps β even with no load; make it lognormal");
        }
    }

    @Override
    public Task<Ageing> prepare(CableFatigue settings, Component component, Preparation preparation) {
        if (settings.getTrafficGrowth() > 0 && !component.getInterventions().isEmpty()) {
            preparation.warn(
                    "Traffic grows with a cable's own age, so a replaced or protected cable meets less of it than it really would.");
        }
        return Cable.prepare(settings, component, preparation)::run;
    }
}
