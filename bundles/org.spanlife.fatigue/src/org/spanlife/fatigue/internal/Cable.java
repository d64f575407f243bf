package org.spanlife.fatigue.internal;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spanlife.core.fatigue.SnCurve;
import org.spanlife.core.model.component.Component;
import org.spanlife.core.result.Section;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.run.Task;
import org.spanlife.core.timeline.Ageing;
import org.spanlife.core.timeline.PerformanceCurve;
import org.spanlife.fatigue.internal.loading.Spectra;
import org.spanlife.fatigue.internal.loading.Spectrum;
import org.spanlife.fatigue.model.CableFatigue;
import org.spanlife.numerics.distribution.Marginal;
import org.spanlife.numerics.distribution.StandardNormal;
import org.spanlife.numerics.function.Polyline;

/** A cable with its loading, free of EMF. It fails when Σ nᵢ·Seqᵢ^Bᵢ / 10^Aᵢ over the years reaches the critical damage. */
record Cable(
        String name,
        Spectrum spectrum,
        DoubleFunction<SnCurve> resistance,
        Marginal critical,
        double stressFactor,
        double modelCov,
        double growth,
        double onset,
        int horizon,
        List<Section> explanation)
        implements Ageing {
    /** The index is cut here, since it has no bound as the age goes to zero. */
    private static final double HIGHEST = 15;

    private static final double STEP = 0.08;
    private static final double[] NODES =
            DoubleStream.iterate(-6, u -> u < 16, u -> u + STEP).toArray();

    static Task<Cable> prepare(CableFatigue settings, Component component, Preparation preparation) {
        preparation.cite(settings);
        Task<Spectra> loading = Spectra.prepare(settings.getLoading(), preparation);
        Cable draft = new Cable(
                component.getName(),
                null,
                preparation.fatigueResistance(settings.getResistance()),
                preparation
                        .variables()
                        .get(settings.getCriticalDamage().getName())
                        .marginal(),
                settings.getStressFactor(),
                settings.getModelCov(),
                settings.getTrafficGrowth(),
                settings.getOnset(),
                preparation.model().getBridge().getServiceLife(),
                List.of());
        int number = settings.getCable();
        return execution -> {
            Spectra spectra = loading.run(execution);
            return new Cable(
                    draft.name,
                    spectra.of(number),
                    draft.resistance,
                    draft.critical,
                    draft.stressFactor,
                    draft.modelCov,
                    draft.growth,
                    draft.onset,
                    draft.horizon,
                    spectra.explanation());
        };
    }

    @Override
    public PerformanceCurve expected() {
        return curve(resistance, onset);
    }

    /**
     * β by age with this resistance and onset, by quadrature over the one draw of Seq. The further scatter joins that
     * draw as a sum of variances of logarithms, which is exact where Seq is lognormal.
     */
    PerformanceCurve curve(DoubleFunction<SnCurve> curves, double start) {
        double[] damage = new double[NODES.length];
        double[] indices = new double[horizon + 1];
        double further = Math.log1p(modelCov * modelCov);
        for (int year = 1; year <= horizon; year++) {
            SnCurve curve = curves.apply(Math.max(1, year - start));
            double logCycles = Math.log(spectrum.cyclesPerYear())
                    + (year - 1) * Math.log1p(growth / 100)
                    - curve.a() * Math.log(10);
            double median = spectrum.logRange().applyAsDouble(curve.b(), 0);
            double probability = 0;
            for (int k = 0; k < NODES.length; k++) {
                double u = NODES[k];
                double offset = spectrum.logRange().applyAsDouble(curve.b(), u) - median;
                double logRange = median
                        + Math.copySign(Math.sqrt(offset * offset + further * u * u), u)
                        - further / 2
                        + Math.log(stressFactor);
                damage[k] += Math.exp(logCycles + curve.b() * logRange);
                probability += STEP * StandardNormal.density(u) * failing(damage, k);
            }
            indices[year] = Math.clamp(StandardNormal.reliabilityIndex(Math.min(1, probability)), -8, HIGHEST);
        }
        indices[0] = indices[1];
        Polyline line =
                new Polyline(IntStream.rangeClosed(0, horizon).asDoubleStream().toArray(), indices);
        return new PerformanceCurve() {
            @Override
            public double at(double age) {
                return line.at(age);
            }

            @Override
            public double onset() {
                return 0;
            }
        };
    }

    /** A critical damage without scatter makes a step, which is placed between the nodes. */
    private double failing(double[] damage, int k) {
        if (critical.standardDeviation() > 0 || k == 0 || damage[k] == damage[k - 1]) {
            return critical.cdf(damage[k]);
        }
        return Math.clamp(0.5 + Math.log(damage[k] / critical.mean()) / Math.log(damage[k] / damage[k - 1]), 0, 1);
    }
}
