package org.spanlife.ui.internal.results;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleToIntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.spanlife.core.result.Elevation;
import org.spanlife.core.result.Numbers;
import org.spanlife.ui.internal.app.Theme;
import org.spanlife.ui.internal.app.Widgets;
import org.spanlife.ui.internal.app.WrappedText;

/** The bridge from the side, with its components coloured by their reliability in the year of a slider. */
public final class ElevationView {
    private static final int MARGIN = 12;
    private static final int SIDE = 30;
    private static final int REACH = 9;
    private static final List<Band> BANDS = List.of(
            new Band(0, 0xc62828, "below target"),
            new Band(0.5, 0xef8a17, "within 0.5"),
            new Band(1, 0xd9b800, "within 1"),
            new Band(2, 0x5aa9d6, "within 2"),
            new Band(Double.POSITIVE_INFINITY, 0x2178c4, "more"));

    private final Composite panel;
    private final WrappedText title;
    private final Canvas canvas;
    private final Composite controls;
    private final Label year;
    private final Scale slider;
    private Elevation elevation = new Elevation("", List.of(), 0, List.of());
    private DoubleSummaryStatistics across;
    private DoubleSummaryStatistics up;
    private String highlighted = "";

    private record Band(double above, int colour, String words) {}

    /** {@code picked} is told the name of a component that is clicked. */
    public ElevationView(Composite parent, int height, Consumer<String> picked) {
        panel = Widgets.panel(parent, 1);
        title = Widgets.text(panel, "", "help");
        canvas = new Canvas(panel, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, height).applyTo(canvas);
        controls = Widgets.panel(panel, 3);
        year = Widgets.label(controls, "", "plain");
        GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(year);
        slider = new Scale(controls, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(slider);
        Canvas key = new Canvas(controls, SWT.NONE);
        GridDataFactory.fillDefaults().hint(500, 22).applyTo(key);
        key.addPaintListener(event -> paintKey(event.gc, key.getSize()));
        slider.addListener(SWT.Selection, _ -> showYear());
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(
                SWT.MouseDown,
                event -> at(event.x, event.y).map(Elevation.Member::component).ifPresent(picked));
        canvas.addListener(
                SWT.MouseMove,
                event -> canvas.setToolTipText(at(event.x, event.y)
                        .map(member -> member.component()
                                + (member.indices().isEmpty()
                                        ? ""
                                        : ": " + elevation.measure() + " = " + Numbers.format(index(member))))
                        .orElse(null)));
    }

    public Composite control() {
        return panel;
    }

    public void show(Elevation shown) {
        if (shown.years().size() != elevation.years().size() && !shown.years().isEmpty()) {
            slider.setMaximum(Math.max(1, shown.years().size() - 1));
            slider.setSelection(slider.getMaximum());
        }
        elevation = shown;
        across = shown.members().stream()
                .flatMapToDouble(member ->
                        DoubleStream.of(member.line().x1(), member.line().x2()))
                .summaryStatistics();
        up = shown.members().stream()
                .flatMapToDouble(member ->
                        DoubleStream.of(member.line().y1(), member.line().y2()))
                .summaryStatistics();
        title.setText(shown.title());
        if (Widgets.show(controls, !shown.years().isEmpty())) {
            panel.requestLayout();
        }
        showYear();
    }

    public void highlight(String component) {
        highlighted = component;
        canvas.redraw();
    }

    private int step() {
        return Math.min(slider.getSelection(), elevation.years().size() - 1);
    }

    private double index(Elevation.Member member) {
        return member.indices().get(step());
    }

    private void showYear() {
        year.setText(
                elevation.years().isEmpty()
                        ? ""
                        : "Year " + ChartView.position(elevation.years().get(step())));
        canvas.redraw();
    }

    /** The ends of a line in pixels. The bridge fills the width, and is flattened if it would be too tall. */
    private int[] place(Elevation.Line line, Point size) {
        double scale = (size.x - 2.0 * SIDE) / (across.getMax() - across.getMin());
        double rise = Math.min(scale, (size.y - 2.0 * MARGIN) / (up.getMax() - up.getMin()));
        DoubleToIntFunction x = value -> (int) Math.round(SIDE + (value - across.getMin()) * scale);
        DoubleToIntFunction y =
                value -> (int) Math.round(size.y / 2.0 - (value - (up.getMax() + up.getMin()) / 2) * rise);
        return new int[] {
            x.applyAsInt(line.x1()), y.applyAsInt(line.y1()), x.applyAsInt(line.x2()), y.applyAsInt(line.y2())
        };
    }

    private Optional<Elevation.Member> at(int x, int y) {
        Point size = canvas.getSize();
        ToDoubleFunction<Elevation.Member> distance = member -> {
            int[] ends = place(member.line(), size);
            double dx = ends[2] - ends[0];
            double dy = ends[3] - ends[1];
            double along = Math.clamp(((x - ends[0]) * dx + (y - ends[1]) * dy) / Math.max(1, dx * dx + dy * dy), 0, 1);
            return Math.hypot(ends[0] + along * dx - x, ends[1] + along * dy - y);
        };
        return elevation.members().stream()
                .filter(member -> !member.component().isEmpty() && distance.applyAsDouble(member) < REACH)
                .min(Comparator.comparingDouble(distance));
    }

    private void paint(GC gc) {
        Point size = canvas.getSize();
        gc.setBackground(Theme.paper());
        gc.fillRectangle(0, 0, size.x, size.y);
        gc.setAntialias(SWT.ON);
        // Thousands of components fall on the same pixels. The least reliable of them is the one drawn.
        Map<List<Integer>, Elevation.Member> distinct = new LinkedHashMap<>();
        for (Elevation.Member member : elevation.members()) {
            distinct.merge(
                    IntStream.of(place(member.line(), size)).boxed().toList(),
                    member,
                    (one, other) -> one.indices().isEmpty() || !other.indices().isEmpty() && index(other) < index(one)
                            ? other
                            : one);
        }
        distinct.values().forEach(member -> stroke(gc, member, size, colour(member), 0));
        elevation.members().stream()
                .filter(member ->
                        !member.component().isEmpty() && member.component().equals(highlighted))
                .forEach(member -> {
                    stroke(gc, member, size, Theme.ink(), 4);
                    stroke(gc, member, size, colour(member), 0);
                });
    }

    private Color colour(Elevation.Member member) {
        if (member.indices().isEmpty()) {
            return member.component().isEmpty() ? Theme.rule() : Theme.colour(0x8b97a5);
        }
        return Theme.colour(BANDS.stream()
                .filter(band -> !(index(member) - elevation.target() + 1e-6 >= band.above()))
                .findFirst()
                .orElse(BANDS.getLast())
                .colour());
    }

    private void stroke(GC gc, Elevation.Member member, Point size, Color colour, int wider) {
        int[] ends = place(member.line(), size);
        gc.setForeground(colour);
        Elevation.Line line = member.line();
        int[] around = place(new Elevation.Line(0, 0, line.thickness(), line.thickness(), false), size);
        gc.setLineWidth((line.thickness() == 0
                        ? line.slender() ? 2 : 9
                        : Math.max(3, line.y1() == line.y2() ? around[1] - around[3] : around[2] - around[0]))
                + wider);
        gc.drawLine(ends[0], ends[1], ends[0] == ends[2] && ends[1] == ends[3] ? ends[2] + 1 : ends[2], ends[3]);
    }

    private void paintKey(GC gc, Point size) {
        gc.setBackground(Theme.paper());
        gc.fillRectangle(0, 0, size.x, size.y);
        gc.setForeground(Theme.ink());
        int x = 8;
        for (Band band : BANDS) {
            String words = band.words() + (band.above() == 0 ? " " + Numbers.format(elevation.target()) : "");
            gc.setBackground(Theme.colour(band.colour()));
            gc.fillRectangle(x, size.y / 2 - 6, 12, 12);
            gc.drawString(words, x + 16, (size.y - gc.stringExtent(words).y) / 2, true);
            x += gc.stringExtent(words).x + 28;
        }
    }
}
