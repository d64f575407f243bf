package org.spanlife.deterioration.internal.girder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spanlife.core.result.Section;
import org.spanlife.core.timeline.Ageing;
import org.spanlife.core.timeline.PerformanceCurve;
import org.spanlife.numerics.function.Polyline;
import org.spanlife.numerics.function.Vectors;

/** The lifetime functions of a girder and its gains from plates, with the evidence for them. */
final class GirderAgeing implements Ageing {
    static final List<String> MODES = List.of("flexure", "shear");
    /** Corrosion is taken to start when this share of samples has begun to corrode somewhere. */
    private static final double ONSET_PROBABILITY = 0.1;

    final List<LifetimeFunction> functions;
    final List<double[]> gains;
    final double onset;
    private final List<Mode> modes = new ArrayList<>();
    private List<Section> explanation = List.of();

    GirderAgeing(Lifetime lifetime, double length, double[] plateAreas) {
        double horizon = lifetime.ages[lifetime.ages.length - 1];
        onset = IntStream.rangeClosed(0, (int) (10 * horizon))
                .mapToDouble(tenths -> tenths / 10.0)
                .filter(age -> lifetime.initiated(age, true) >= ONSET_PROBABILITY)
                .findFirst()
                .orElse(horizon);
        functions = IntStream.range(0, 2)
                .mapToObj(mode -> LifetimeFunction.fit(lifetime.ages, lifetime.least(mode, true), onset))
                .toList();
        gains = IntStream.range(0, 2)
                .mapToObj(mode -> gains(lifetime, mode, plateAreas[mode] > 0))
                .toList();
        for (int mode = 0; mode < 2; mode++) {
            Polyline gain =
                    new Polyline(Vectors.times(Lifetime.PLATE_SHARES, Math.max(1, plateAreas[mode])), gains.get(mode));
            modes.add(new Mode(
                    MODES.get(mode),
                    functions.get(mode),
                    Optional.of(new Plating(
                            length, mode == 0 ? (soffit, _) -> gain.at(soffit) : (_, web) -> gain.at(web)))));
        }
    }

    /** One gain serves for all later ages, so it is the least of those found. */
    private static double[] gains(Lifetime lifetime, int mode, boolean plated) {
        return IntStream.range(0, Lifetime.PLATE_SHARES.length)
                .mapToDouble(share -> !plated
                        ? 0
                        : IntStream.range(0, lifetime.ages.length)
                                .filter(lifetime::hasPlates)
                                .mapToDouble(age ->
                                        lifetime.least(age, mode, share, true) - lifetime.least(age, mode, 0, true))
                                .min()
                                .orElse(0))
                .toArray();
    }

    GirderAgeing explainedBy(List<Section> sections) {
        explanation = sections;
        return this;
    }

    @Override
    public PerformanceCurve expected() {
        return PerformanceCurve.lowest(functions.get(0), functions.get(1));
    }

    @Override
    public List<Mode> modes() {
        return modes;
    }

    @Override
    public List<Section> explanation() {
        return explanation;
    }
}
