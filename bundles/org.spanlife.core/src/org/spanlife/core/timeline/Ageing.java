package org.spanlife.core.timeline;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.spanlife.core.result.Section;

/** How one component deteriorates, ready for use from several threads. */
public interface Ageing {
    /** The curve that plans are made for. */
    PerformanceCurve expected();

    /** The model's variables that make the curve itself uncertain. */
    default List<String> variables() {
        return List.of();
    }

    /** The curve in one simulated life, given the values that {@link #variables()} take in it. */
    default PerformanceCurve in(ToDoubleFunction<String> life) {
        return expected();
    }

    /** How the curve came about, for the report. Sections, tables and charts with one key are merged over components. */
    default List<Section> explanation() {
        return List.of();
    }

    /** The failure modes of which {@link #expected()} is the lowest. */
    default List<Mode> modes() {
        return List.of(new Mode("reliability", expected(), Optional.empty()));
    }

    /** One way of failing, with its own curve and what bonded plates do for it. */
    record Mode(String name, PerformanceCurve curve, Optional<Plating> plating) {}

    /**
     * The effect of bonded plates on one mode.
     *
     * @param length over which they are bonded, in m
     * @param gain the rise of the index by the areas on the soffit and on the webs, in mm²
     */
    record Plating(double length, DoubleBinaryOperator gain) {}
}
