package org.spanlife.hazard.internal.quake;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spanlife.core.run.CacheKey;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.run.Task;
import org.spanlife.core.seismic.AttenuationModel;
import org.spanlife.core.timeline.Dates;
import org.spanlife.hazard.model.AreaSource;
import org.spanlife.hazard.model.Earthquake;
import org.spanlife.hazard.model.FaultSource;
import org.spanlife.hazard.model.Mechanism;
import org.spanlife.numerics.distribution.Marginal;
import org.spanlife.numerics.distribution.Marginals;
import org.spanlife.numerics.random.RandomStream;

/**
 * The earthquakes of one source from today on.
 *
 * @param expected their expected number in each year, the first being 0
 * @param first draws the time until the first, and {@code later} that between two
 */
record Seismicity(
        double[] expected,
        ToDoubleFunction<RandomStream> first,
        ToDoubleFunction<RandomStream> later,
        Shaking shaking) {
    /** The steps in a year of the renewal equation. */
    private static final int STEPS = 8;

    /** One earthquake: when, its peak ground acceleration in g, and a uniform number for how the bridge takes it. */
    record Shock(double time, double acceleration, double luck) {
        int year() {
            return (int) Math.ceil(time);
        }
    }

    /** The sources of the settings, free of EMF, in an order that does not depend on how they are listed. */
    static Task<List<Seismicity>> of(Earthquake settings, Preparation preparation) {
        AttenuationModel.Law law = preparation.attenuation(settings.getAttenuation());
        double vs30 = List.of(1130, 560, 270, 150).get(settings.getSiteClass().getValue());
        Dates dates = preparation.dates();
        CacheKey all = preparation.keyOf(List.of(settings));
        List<Task<Seismicity>> sources = settings.getSources().stream()
                .sorted(Comparator.comparing(source -> source.eClass().getName()
                        + source.eClass().getEAllAttributes().stream()
                                .map(source::eGet)
                                .toList()))
                .map(source -> {
                    boolean normal = source.getMechanism() == Mechanism.NORMAL;
                    boolean reverse = source.getMechanism() == Mechanism.REVERSE;
                    SourceShaking.Site site = (magnitude, distance, deviations) -> law.acceleration(
                            new AttenuationModel.Rupture(magnitude, distance, normal, reverse), vs30, deviations);
                    CacheKey key =
                            all.with("shaking").with(settings.getSources().indexOf(source));
                    return source instanceof AreaSource area
                            ? poisson(area.getRate(), dates, SourceShaking.ofArea(area, site, key))
                            : fault((FaultSource) source, site, dates, key);
                })
                .toList();
        return execution ->
                sources.stream().map(source -> source.run(execution)).toList();
    }

    private static Task<Seismicity> poisson(double rate, Dates dates, Task<Shaking> shaking) {
        return execution -> poisson(rate, dates.remaining(), shaking.run(execution));
    }

    static Seismicity poisson(double rate, int years, Shaking shaking) {
        ToDoubleFunction<RandomStream> wait = random -> random.nextExponential() / rate;
        return new Seismicity(DoubleStream.generate(() -> rate).limit(years).toArray(), wait, wait, shaking);
    }

    private static Task<Seismicity> fault(FaultSource fault, SourceShaking.Site site, Dates dates, CacheKey key) {
        Task<Shaking> shaking = SourceShaking.ofFault(fault.getMagnitude(), fault.getDistance(), site, key);
        if (!fault.isSetAperiodicity()) {
            return poisson(1 / fault.getRecurrence(), dates, shaking);
        }
        // A bridge with no calendar counts every time from its opening.
        double elapsed = fault.getElapsed() + (dates.opened() == 0 ? dates.today() : 0);
        Marginal interval = Marginals.lognormal(fault.getRecurrence(), fault.getRecurrence() * fault.getAperiodicity());
        double quiet = Math.max(1e-280, interval.survival(elapsed));
        return execution -> new Seismicity(
                renewals(interval, time -> interval.survival(elapsed + time) / quiet, dates.remaining()),
                random -> interval.inverseSurvival(random.nextOpen() * quiet) - elapsed,
                random -> interval.fromStandard(random.nextGaussian()),
                shaking.run(execution));
    }

    /** Solves the renewal equation, given the probability that the first rupture comes after a time. */
    private static double[] renewals(Marginal interval, DoubleUnaryOperator waiting, int years) {
        double[] apart = IntStream.range(0, STEPS * years)
                .mapToDouble(
                        k -> (k == 0 ? 1 : interval.survival((k - 0.5) / STEPS)) - interval.survival((k + 0.5) / STEPS))
                .toArray();
        double[] ruptures = new double[apart.length];
        double[] byYear = new double[years];
        for (int n = 0; n < ruptures.length; n++) {
            double sum =
                    (n == 0 ? 1 : waiting.applyAsDouble((double) n / STEPS)) - waiting.applyAsDouble((n + 1.0) / STEPS);
            for (int k = 1; k <= n; k++) {
                sum += apart[k] * ruptures[n - k];
            }
            ruptures[n] = sum / (1 - apart[0]);
            byYear[n / STEPS] += ruptures[n];
        }
        return byYear;
    }

    /** Adds those of one life. */
    void draw(RandomStream random, List<Shock> shocks) {
        for (double time = Math.max(1e-9, first.applyAsDouble(random));
                time <= expected.length;
                time += later.applyAsDouble(random)) {
            shocks.add(new Shock(time, shaking.draw(random), random.nextOpen()));
        }
    }
}
