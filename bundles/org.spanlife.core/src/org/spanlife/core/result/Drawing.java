package org.spanlife.core.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.spanlife.core.model.bridge.Bridge;
import org.spanlife.core.model.component.Component;
import org.spanlife.core.result.Elevation.Line;
import org.spanlife.core.result.Elevation.Member;

/** The schematic layout of a bridge in elevation, free of EMF. */
public record Drawing(List<Member> members) {
    private static final double DEFAULT_LENGTH = 100;

    public Drawing {
        members = List.copyOf(members);
    }

    /** Scenery from the spans, then the components where they lie. Components in the same place are set side by side. */
    public static Drawing of(Bridge bridge) {
        double spans =
                bridge.getSpans().stream().mapToDouble(Double::doubleValue).sum();
        double reach = bridge.getComponents().stream()
                .mapToDouble(each -> Math.max(each.getStart(), each.getEnd()))
                .max()
                .orElse(0);
        double length = Math.max(spans, reach) > 0 ? Math.max(spans, reach) : DEFAULT_LENGTH;
        double gap = length / 70;
        List<Member> members = new ArrayList<>(List.of(scenery(new Line(0, 0, length, 0, false))));
        double support = 0;
        for (double span : bridge.getSpans().isEmpty() ? List.of(length) : bridge.getSpans()) {
            members.add(scenery(new Line(support, 0, support, -6 * gap, false)));
            support += span;
        }
        members.add(scenery(new Line(support, 0, support, -6 * gap, false)));
        Map<Line, Integer> occupied = new HashMap<>();
        for (Component component : bridge.getComponents()) {
            Line line = place(component, length, gap);
            double shift = gap * ((occupied.merge(line, 1, Integer::sum) - 1) % 4);
            members.add(new Member(
                    String.valueOf(component.getName()),
                    line.y1() == line.y2()
                            ? new Line(line.x1(), line.y1() - shift, line.x2(), line.y2() - shift, line.slender())
                            : new Line(line.x1() + shift, line.y1(), line.x2() + shift, line.y2(), line.slender()),
                    List.of()));
        }
        return new Drawing(members);
    }

    /** The drawing with results: for the name of a component, an index per year or an empty list. */
    public Elevation coloured(String title, List<Double> years, double target, Function<String, List<Double>> indices) {
        return new Elevation(
                title,
                years,
                target,
                members.stream()
                        .map(member -> member.component().isEmpty()
                                ? member
                                : new Member(member.component(), member.line(), indices.apply(member.component())))
                        .toList());
    }

    private static Member scenery(Line line) {
        return new Member("", line, List.of());
    }

    private static Line place(Component component, double length, double gap) {
        double start = component.getStart();
        double end = component.isSetEnd() ? component.getEnd() : component.isSetStart() ? start + gap : length;
        double height = component.isSetHeight() ? component.getHeight() : 10 * gap;
        return switch (component.getKind()) {
            case GIRDER, OTHER -> new Line(start, 0, end, 0, false);
            case DECK -> new Line(start, gap, end, gap, false);
            case BEARING -> new Line(start, -0.5 * gap, start, -1.5 * gap, false);
            case PIER, ABUTMENT -> new Line(start, -1.7 * gap, start, -6 * gap, false);
            case FOUNDATION -> new Line(start - 2 * gap, -6.6 * gap, start + 2 * gap, -6.6 * gap, false);
            case PYLON -> new Line(start, 0, start, height, false);
            case CABLE -> new Line(start, 0, component.isSetEnd() ? end : start, height, true);
        };
    }
}
