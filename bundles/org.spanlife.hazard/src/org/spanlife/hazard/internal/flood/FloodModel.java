package org.spanlife.hazard.internal.flood;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.spanlife.core.model.component.Component;
import org.spanlife.core.result.Block;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.run.Task;
import org.spanlife.core.timeline.Activity;
import org.spanlife.core.timeline.Exposure;
import org.spanlife.core.timeline.HazardModel;
import org.spanlife.core.validation.Problems;
import org.spanlife.hazard.FloodFrequency;
import org.spanlife.hazard.internal.Restarts;
import org.spanlife.hazard.model.Flood;
import org.spanlife.hazard.model.HazardPackage;
import org.spanlife.hazard.model.ScourDrop;

/** Scour and collapse by floods. The logarithm of a year's greatest flood's return period is an exponential variable. */
public final class FloodModel implements HazardModel<Flood> {
    @Override
    public Class<Flood> settingsType() {
        return Flood.class;
    }

    @Override
    public void validate(Flood flood, Problems problems) {
        problems.require(
                flood.getThreshold() < flood.getInitialIndex(),
                flood,
                HazardPackage.Literals.FLOOD__THRESHOLD,
                "is not below the index when new; lower it");
        problems.require(
                flood.getRecord() != null
                        || !flood.isSetDesignDischarge()
                                && flood.getDrops().stream().noneMatch(ScourDrop::isSetDischarge),
                flood,
                HazardPackage.Literals.FLOOD__RECORD,
                "is needed to turn a discharge into a return period; choose one");
        flood.getDrops()
                .forEach(drop -> problems.require(
                        drop.isSetDischarge() != drop.isSetReturnPeriod(),
                        drop,
                        HazardPackage.Literals.SCOUR_DROP__RETURN_PERIOD,
                        "is needed, or else the discharge; give one of the two"));
        if (problems.isSound(flood) && problems.isSound(flood.getRecord())) {
            problems.require(
                    line(flood).getSlope() >= 0,
                    flood,
                    HazardPackage.Literals.FLOOD__DROPS,
                    "give no rising line; they need two floods of different and finite return periods, with more drop in the greater");
        }
    }

    private static SimpleRegression line(Flood flood) {
        SimpleRegression line = new SimpleRegression();
        flood.getDrops()
                .forEach(drop -> line.addData(
                        Math.log(
                                drop.isSetDischarge()
                                        ? returnPeriod(flood, drop.getDischarge())
                                        : drop.getReturnPeriod()),
                        drop.getDrop()));
        return line;
    }

    private static double returnPeriod(Flood flood, double discharge) {
        return FloodFrequency.of(flood.getRecord().getPeaks()).returnPeriod(discharge);
    }

    @Override
    public Task<Exposure> prepare(Flood flood, Component component, Preparation preparation) {
        Optional.ofNullable(flood.getRecord()).ifPresent(preparation::cite);
        SimpleRegression line = line(flood);
        double intercept = line.getIntercept();
        double slope = line.getSlope();
        double design = flood.isSetDesignDischarge()
                ? returnPeriod(flood, flood.getDesignDischarge())
                : flood.getDesignReturnPeriod();
        double margin = flood.getInitialIndex() - flood.getThreshold();
        int horizon = preparation.model().getBridge().getServiceLife();
        int lives = flood.getLives();
        String name = component.getName();
        List<Restarts.Consequence> consequences = List.of(
                new Restarts.Consequence(Activity.of("Scour repair", Activity.Phase.REPAIR, flood.getRepair()), 1, 0),
                new Restarts.Consequence(
                        Activity.of("Rebuilding after a flood", Activity.Phase.REBUILDING, flood.getRebuilding()),
                        0,
                        1));
        Block account = new Block.Paragraph("At " + name + " a flood of return period T lowers the SSI by "
                + Numbers.format(intercept) + " + " + Numbers.format(slope)
                + "·ln T, or by nothing where that is negative (R² " + Numbers.format(line.getRSquare())
                + "). One beyond " + Numbers.format(design)
                + " years destroys the bridge, which happens at least once in "
                + Numbers.percent(1 - Math.pow(1 - 1 / design, horizon)) + " of lives whatever the maintenance.");
        return execution -> {
            Restarts restarts = new Restarts(
                    horizon,
                    lives,
                    List.of("Repair", "Collapse"),
                    random -> {
                        double[] drops = DoubleStream.generate(random::nextExponential)
                                .limit(horizon + 1)
                                .map(log -> log > Math.log(design)
                                        ? Double.POSITIVE_INFINITY
                                        : Math.max(0, intercept + slope * log))
                                .toArray();
                        return (start, tally) -> {
                            double lost = 0;
                            for (int year = start + 1; year <= horizon; year++) {
                                lost += drops[year];
                                if (lost > margin) {
                                    tally.count(lost == Double.POSITIVE_INFINITY ? 1 : 0, year);
                                    lost = 0;
                                }
                            }
                        };
                    },
                    execution);
            return restarts.exposure(
                    consequences, name, restarts.section("Floods", "flood", name, List.of(account), execution));
        };
    }
}
