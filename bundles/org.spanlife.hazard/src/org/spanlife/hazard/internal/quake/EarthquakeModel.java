package org.spanlife.hazard.internal.quake;

import static org.spanlife.hazard.internal.quake.Vulnerability.COLLAPSE;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spanlife.core.model.bridge.Bridge;
import org.spanlife.core.model.component.Component;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.run.Task;
import org.spanlife.core.timeline.Activity;
import org.spanlife.core.timeline.Dates;
import org.spanlife.core.timeline.Exposure;
import org.spanlife.core.timeline.HazardModel;
import org.spanlife.core.validation.Problems;
import org.spanlife.hazard.internal.Caveats;
import org.spanlife.hazard.internal.HazardData;
import org.spanlife.hazard.internal.Jobs;
import org.spanlife.hazard.internal.Restarts;
import org.spanlife.hazard.model.AreaSource;
import org.spanlife.hazard.model.Earthquake;
import org.spanlife.hazard.model.HazardCurve;
import org.spanlife.hazard.model.HazardPackage;
import org.spanlife.hazard.model.Intensity;

/** Damage from earthquakes, to a pier or by a fragility class. */
public final class EarthquakeModel implements HazardModel<Earthquake> {
    private static final List<Double> REPAIR_SHARES = List.of(0.02, 0.1, 0.5);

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
        problems.require(
                settings.getRepairShares().isEmpty()
                        || settings.getRepairShares().size() == 3
                                && HazardData.rises(settings.getRepairShares(), false),
                settings,
                HazardPackage.Literals.EARTHQUAKE__REPAIR_SHARES,
                "are not three that never fall; give those of slight, moderate and severe damage");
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
        Caveats caveats = new Caveats("Earthquakes", settings, component, preparation);
        EarthquakeCaveats.check(settings, caveats);
        String subject = caveats.subject();
        Dates dates = preparation.dates();
        String name = component.getName();
        Optional<SiteCurve> curve = curve(settings, preparation);
        Task<List<Seismicity>> sources = curve.<Task<List<Seismicity>>>map(
                        given -> _ -> List.of(Seismicity.poisson(given.rate(), dates.remaining(), given)))
                .orElseGet(() -> Seismicity.of(settings, preparation));
        Task<Vulnerability> vulnerability =
                vulnerability(settings, dates.today() - caveats.lastRenewed(), component, preparation);
        boolean sharesAssumed = settings.getRepairShares().isEmpty();
        List<Double> given = sharesAssumed ? REPAIR_SHARES : settings.getRepairShares();
        double[] shares = {given.get(0), given.get(1), given.get(2), 1};
        List<Restarts.Consequence> consequences = List.of(
                new Restarts.Consequence(Jobs.partOf(settings.getRebuilding()), shares[0], shares[1], shares[2], 0),
                new Restarts.Consequence(Jobs.of(settings.getRebuilding(), Activity.Phase.REBUILDING), 0, 0, 0, 1));
        return execution -> {
            Vulnerability bridge = vulnerability.run(execution.fork(0));
            Restarts restarts = bridge.expect(sources.run(execution), dates, execution);
            Consumer<String> warn = warning -> execution.warn(subject + warning);
            curve.flatMap(site ->
                            EarthquakeCaveats.ofLength(site, peak -> loss(shares, state -> bridge.endsIn(state, peak))))
                    .ifPresent(warn);
            double collapses = restarts.inLife(COLLAPSE);
            Caveats.ofCollapses(collapses).ifPresent(warn);
            if (collapses == 0) {
                warn.accept("no shaking that is given destroys the bridge, so its chance of collapse counts as 0."
                        + " That holds only if stronger shaking is impossible.");
            }
            if (sharesAssumed && loss(shares, restarts::inLife) > 2 * collapses) {
                warn.accept("most of the loss is in repairs, which are assumed to cost 0.02, 0.1 and 0.5 of"
                        + " rebuilding. Give repair shares that suit the bridge.");
            }
            return restarts.exposure(
                    consequences, name, restarts.section("Earthquakes", "earthquake", name, bridge.shown(), execution));
        };
    }

    private static Optional<SiteCurve> curve(Earthquake settings, Preparation preparation) {
        Optional<HazardCurve> curve = Optional.ofNullable(settings.getCurve());
        curve.ifPresent(preparation::cite);
        return curve.map(
                data -> SiteCurve.of(data, data.getIntensity() == Intensity.SA1 ? 1 / settings.getSpectralRatio() : 1));
    }

    private static Task<Vulnerability> vulnerability(
            Earthquake settings, double age, Component component, Preparation preparation) {
        String name = component.getName();
        Bridge bridge = preparation.model().getBridge();
        if (settings.getPier() != null) {
            settings.getRecords().forEach(preparation::cite);
            return ShakenPier.prepare(
                    settings,
                    name,
                    age,
                    preparation.dates().remaining(),
                    preparation.keyOf(List.of(settings, component)));
        }
        preparation.cite(settings.getFragility());
        Fragility fragility = Fragility.of(settings, name, bridge.getSpans().size());
        return _ -> fragility;
    }

    /** In units of one rebuilding. */
    private static double loss(double[] shares, IntToDoubleFunction expected) {
        return IntStream.range(0, shares.length)
                .mapToDouble(state -> shares[state] * expected.applyAsDouble(state))
                .sum();
    }
}
