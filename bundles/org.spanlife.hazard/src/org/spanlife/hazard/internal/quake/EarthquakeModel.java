package org.spanlife.hazard.internal.quake;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spanlife.core.model.component.Component;
import org.spanlife.core.result.Block;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.run.Task;
import org.spanlife.core.timeline.Activity;
import org.spanlife.core.timeline.Exposure;
import org.spanlife.core.timeline.HazardModel;
import org.spanlife.core.validation.Problems;
import org.spanlife.hazard.PierDamage;
import org.spanlife.hazard.internal.Restarts;
import org.spanlife.hazard.model.AreaSource;
import org.spanlife.hazard.model.Earthquake;
import org.spanlife.hazard.model.FragilityClass;
import org.spanlife.hazard.model.HazardPackage;
import org.spanlife.numerics.distribution.StandardNormal;
import org.spanlife.structure.dynamics.Accelerogram;

/** Damage from earthquakes, to a pier or by a fragility class. */
public final class EarthquakeModel implements HazardModel<Earthquake> {
    private static final List<String> STATES = List.of("Slight", "Moderate", "Severe", "Collapse");
    private static final int SYNTHETIC_RECORDS = 15;

    /** How a bridge takes the shocks of a life, with what there is to show of that. */
    private record Vulnerability(Function<List<Seismicity.Shock>, Restarts.Simulated> life, List<Block> shown) {}

    @Override
    public Class<Earthquake> settingsType() {
        return Earthquake.class;
    }

    @Override
    public void validate(Earthquake settings, Problems problems) {
        problems.require(
                settings.getSources().isEmpty() == (settings.getCurve() != null),
                settings,
                HazardPackage.Literals.EARTHQUAKE__CURVE,
                "is needed, or else sources; give one of the two");
        problems.require(
                settings.getSources().isEmpty() || settings.getAttenuation() != null,
                settings,
                HazardPackage.Literals.EARTHQUAKE__ATTENUATION,
                "is missing; sources need one");
        problems.require(
                settings.getPier() == null == (settings.getFragility() != null),
                settings,
                HazardPackage.Literals.EARTHQUAKE__FRAGILITY,
                "is needed, or else a pier; give one of the two");
        settings.getSources().stream()
                .filter(source ->
                        source instanceof AreaSource area && area.getGreatestMagnitude() <= area.getLeastMagnitude())
                .forEach(area -> problems.error(
                        area,
                        HazardPackage.Literals.AREA_SOURCE__GREATEST_MAGNITUDE,
                        "is not above the least; raise it"));
    }

    @Override
    public Task<Exposure> prepare(Earthquake settings, Component component, Preparation preparation) {
        List<Seismicity> sources = Seismicity.of(settings, preparation);
        int horizon = preparation.model().getBridge().getServiceLife();
        int lives = settings.getLives();
        String name = component.getName();
        Task<Vulnerability> vulnerability = settings.getPier() != null
                ? pier(settings, name, horizon)
                : fragility(settings.getFragility(), settings.getSpectralRatio());
        settings.eCrossReferences().forEach(preparation::cite);
        List<Restarts.Consequence> consequences = List.of(
                new Restarts.Consequence(
                        Activity.of("Earthquake repair", Activity.Phase.REPAIR, settings.getRebuilding()),
                        0.02,
                        0.1,
                        0.5,
                        0),
                new Restarts.Consequence(
                        Activity.of(
                                "Rebuilding after an earthquake", Activity.Phase.REBUILDING, settings.getRebuilding()),
                        0,
                        0,
                        0,
                        1));
        return execution -> {
            Vulnerability bridge = vulnerability.run(execution.fork(0));
            Restarts restarts = new Restarts(
                    horizon,
                    lives,
                    STATES,
                    random -> bridge.life()
                            .apply(sources.stream()
                                    .flatMap(source -> source.draw(horizon, random))
                                    .sorted(Comparator.comparingDouble(Seismicity.Shock::time))
                                    .toList()),
                    execution);
            return restarts.exposure(
                    consequences, name, restarts.section("Earthquakes", "earthquake", name, bridge.shown(), execution));
        };
    }

    private static Task<Vulnerability> pier(Earthquake settings, String name, int horizon) {
        AgeingPier pier = AgeingPier.of(settings.getPier());
        List<Accelerogram> given = settings.getRecords().stream()
                .map(record -> new Accelerogram(
                        record.getStep(),
                        record.getAccelerations().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray()))
                .toList();
        return execution -> {
            PierDamage damage = new PierDamage(
                    given.isEmpty()
                            ? IntStream.range(0, SYNTHETIC_RECORDS)
                                    .mapToObj(i -> Accelerogram.synthetic(execution.stream(i)))
                                    .toList()
                            : given,
                    pier.period(),
                    pier.hardening(),
                    execution);
            return new Vulnerability(
                    shocks -> pier.life(shocks, damage, horizon),
                    List.of(
                            new Block.Paragraph(name + " is shaken by " + damage.records()
                                    + (given.isEmpty() ? " synthetic" : " recorded")
                                    + " motions, scaled to each earthquake."),
                            pier.capacity(name, damage, horizon)));
        };
    }

    /** Each earthquake meets an undamaged bridge. */
    private static Task<Vulnerability> fragility(FragilityClass fragility, double spectralRatio) {
        List<Double> medians = List.copyOf(fragility.getMedians());
        List<Double> dispersions = List.copyOf(fragility.getDispersions());
        return _ -> new Vulnerability(
                shocks -> {
                    List<int[]> damaging = shocks.stream()
                            .map(shock -> new int[] {
                                shock.year(),
                                IntStream.range(0, 4)
                                        .filter(state -> shock.luck()
                                                < StandardNormal.cdf(Math.log(spectralRatio
                                                                * shock.acceleration()
                                                                / medians.get(state))
                                                        / dispersions.get(state)))
                                        .max()
                                        .orElse(-1)
                            })
                            .filter(outcome -> outcome[1] >= 0)
                            .toList();
                    return (start, tally) -> damaging.stream()
                            .filter(outcome -> outcome[0] > start)
                            .forEach(outcome -> tally.count(outcome[1], outcome[0]));
                },
                List.of());
    }
}
