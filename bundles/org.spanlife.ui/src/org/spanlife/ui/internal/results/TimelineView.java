package org.spanlife.ui.internal.results;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.spanlife.core.result.Chart;
import org.spanlife.core.result.Series;
import org.spanlife.ui.internal.app.Theme;
import org.spanlife.ui.internal.app.Widgets;

/** Work as marks in a row for each component, with the past shaded. */
final class TimelineView {
    private static final int ROW = 26;
    private static final int NAMES = 170;
    private static final int MARK = 12;
    private static final int TICKS = 10;
    private static final int KEYS_IN_A_ROW = 3;

    private final Chart chart;
    private final Canvas canvas;
    private final List<Series> marks;
    private final double today;
    private final DoubleSummaryStatistics years;

    TimelineView(Composite parent, Chart chart) {
        this.chart = chart;
        marks = chart.series().stream()
                .filter(series -> series.style() != Series.Style.DASHED)
                .toList();
        years = chart.series().stream()
                .flatMapToDouble(series -> Arrays.stream(series.x()))
                .summaryStatistics();
        today = chart.series().stream()
                .filter(series -> series.style() == Series.Style.DASHED)
                .flatMapToDouble(series -> Arrays.stream(series.x()))
                .findFirst()
                .orElse(years.getMin());
        Widgets.heading(parent, chart.title(), 0);
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, ROW * (chart.categories().size() + 2 + Math.ceilDiv(marks.size(), KEYS_IN_A_ROW)))
                .applyTo(canvas);
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(
                SWT.MouseMove,
                event -> canvas.setToolTipText(marks.stream()
                        .flatMap(series -> IntStream.range(0, series.keys().size())
                                .filter(i -> Math.abs(x(series.x()[i]) - event.x) < MARK
                                        && Math.abs(y(series.y()[i]) - event.y) < MARK)
                                .mapToObj(series.keys()::get))
                        .collect(Collectors.joining("\n"))));
    }

    private int x(double year) {
        return (int) (NAMES
                + MARK
                + (year - years.getMin())
                        / Math.max(1, years.getMax() - years.getMin())
                        * (canvas.getSize().x - NAMES - 4 * MARK));
    }

    private static int y(double row) {
        return (int) (ROW * (row + 1.5));
    }

    private void paint(GC gc) {
        Point size = canvas.getSize();
        int bottom = ROW * (chart.categories().size() + 1);
        gc.setAntialias(SWT.ON);
        gc.setBackground(Theme.paper());
        gc.fillRectangle(0, 0, size.x, size.y);
        gc.setBackground(Theme.rule());
        gc.setAlpha(110);
        gc.fillRectangle(NAMES, ROW, today > years.getMin() ? x(today) - NAMES : 0, bottom - ROW);
        gc.setAlpha(255);
        int half = gc.stringExtent("0").y / 2;
        for (int row = 0; row < chart.categories().size(); row++) {
            gc.setForeground(Theme.rule());
            gc.drawLine(NAMES, y(row), size.x, y(row));
            gc.setForeground(Theme.ink());
            gc.drawString(shortened(gc, chart.categories().get(row), NAMES - MARK / 2), 0, y(row) - half, true);
        }
        int ticks = Math.min(TICKS, (size.x - NAMES) / gc.stringExtent("000000").x);
        int step = IntStream.of(1, 2, 5, 10, 20, 50)
                .filter(each -> each * ticks >= years.getMax() - years.getMin())
                .findFirst()
                .orElse(100);
        for (int year = Math.ceilDiv((int) Math.ceil(years.getMin()), step) * step;
                year <= years.getMax();
                year += step) {
            gc.drawString(
                    String.valueOf(year), x(year) - gc.stringExtent(String.valueOf(year)).x / 2, bottom + 2, true);
        }
        gc.drawLine(x(today), ROW - 4, x(today), bottom);
        gc.drawString("Today", x(today) - gc.stringExtent("Today").x / 2, ROW - 4 - 2 * half, true);
        for (int i = 0; i < marks.size(); i++) {
            Series series = marks.get(i);
            double[] x = series.x();
            double[] y = series.y();
            for (int k = 0; k < x.length; k++) {
                mark(gc, i, x(x[k]), y(y[k]));
            }
            Point key = new Point(
                    MARK + i % KEYS_IN_A_ROW * size.x / KEYS_IN_A_ROW,
                    bottom + ROW * (1 + i / KEYS_IN_A_ROW) + ROW / 2);
            mark(gc, i, key.x, key.y);
            gc.drawString(
                    shortened(gc, series.name(), size.x / KEYS_IN_A_ROW - 2 * MARK), key.x + MARK, key.y - half, true);
        }
    }

    private static String shortened(GC gc, String name, int width) {
        String shown = name;
        for (int end = name.length(); end > 0 && gc.stringExtent(shown).x > width; ) {
            end = name.offsetByCodePoints(end, -1);
            shown = name.substring(0, end) + "…";
        }
        return shown;
    }

    private void mark(GC gc, int series, int x, int y) {
        gc.setBackground(Theme.series(series));
        if (marks.get(series).style() == Series.Style.MARKERS) {
            gc.drawOval(x - MARK / 2, y - MARK / 2, MARK, MARK);
        } else {
            gc.fillOval(x - MARK / 2, y - MARK / 2, MARK, MARK);
        }
    }
}
