package org.spanlife.core.result;

import java.util.List;

/**
 * The bridge seen from the side, with the reliability index of its components by year.
 *
 * @param target the index below which a component is shown as unsafe
 */
public record Elevation(String title, List<Double> years, double target, List<Member> members) implements Block {
    /** A straight line, in metres from the left end and above the deck. */
    public record Line(double x1, double y1, double x2, double y2, boolean slender) {}

    /**
     * Something drawn.
     *
     * @param component its name, or empty for a part that is only scenery
     * @param indices one per year, or empty if it was not studied
     */
    public record Member(String component, Line line, List<Double> indices) {
        public Member {
            indices = List.copyOf(indices);
        }
    }

    public Elevation {
        years = List.copyOf(years);
        members = List.copyOf(members);
    }
}
