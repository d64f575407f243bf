package org.spanlife.ui.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.result.Table;
import org.spanlife.core.result.Value;
import org.spanlife.core.storage.SafeFiles;
import org.spanlife.report.Spreadsheets;
import org.spanlife.ui.internal.app.Ui;
import org.spanlife.ui.internal.app.Widgets;
import org.spanlife.ui.internal.forms.Clipped;

/** A table of a result, sorted by a click on a heading, and copied or exported with all its digits. */
public final class TableView {
    private static final int ROWS_SHOWN = 14;
    private static final int ROWS_MEASURED = 60;

    private final Table table;
    private final org.eclipse.swt.widgets.Table widget;
    private final List<List<Value>> rows;

    /** A table that takes all the height there is if {@code tall}. */
    public TableView(Composite parent, Table table, boolean tall) {
        this.table = table;
        rows = new ArrayList<>(table.rows());
        if (!tall) {
            Composite head = Widgets.panel(parent, 2);
            Widgets.heading(
                    head,
                    table.title() + (rows.size() > ROWS_SHOWN ? " (" + Numbers.format(rows.size()) + " rows)" : ""),
                    0);
            Widgets.link(head, "Export…", () -> export(table));
        }
        widget = new org.eclipse.swt.widgets.Table(parent, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
        widget.setHeaderVisible(true);
        widget.setLinesVisible(true);
        GridDataFactory.fillDefaults()
                .grab(true, tall)
                .hint(100, tall ? 30 : Widgets.rowsHeight(widget, Math.min(ROWS_SHOWN, rows.size())))
                .applyTo(widget);
        List<Function<Value, String>> formatters = IntStream.range(
                        0, table.columns().size())
                .mapToObj(table::formatter)
                .toList();
        for (int c = 0; c < formatters.size(); c++) {
            int index = c;
            TableColumn column = new TableColumn(widget, table.isNumeric(c) ? SWT.RIGHT : SWT.LEFT);
            column.setText(table.columns().get(c).heading());
            column.setWidth(Widgets.columnWidth(
                    widget,
                    column.getText(),
                    rows.stream()
                            .limit(ROWS_MEASURED)
                            .map(row -> formatters.get(index).apply(row.get(index)))));
            column.addListener(SWT.Selection, _ -> sort(index));
        }
        Widgets.endColumns(widget);
        widget.addListener(
                SWT.SetData,
                event -> ((TableItem) event.item)
                        .setText(IntStream.range(0, formatters.size())
                                .mapToObj(c -> formatters
                                        .get(c)
                                        .apply(rows.get(event.index).get(c)))
                                .toArray(String[]::new)));
        widget.setItemCount(rows.size());
        widget.addListener(
                SWT.MouseMove,
                event -> widget.setToolTipText(
                        widget.getItem(new Point(event.x, event.y)) instanceof TableItem item
                                ? IntStream.range(0, formatters.size())
                                        .mapToObj(item::getText)
                                        .filter(text -> text.length() > 50)
                                        .collect(Collectors.joining("\n"))
                                : ""));
        widget.setData(Clipped.KEY, (Clipped) this::copy);
        Widgets.contextMenu(
                widget,
                menu -> List.of(Ui.action("&Copy", this::copy), Ui.action("&Export…", () -> export(table)))
                        .forEach(menu::add));
    }

    public org.eclipse.swt.widgets.Table widget() {
        return widget;
    }

    /** The selected rows, in the order shown. */
    public List<List<Value>> selection() {
        return IntStream.of(widget.getSelectionIndices())
                .sorted()
                .mapToObj(rows::get)
                .toList();
    }

    private void sort(int column) {
        boolean descending = widget.getSortColumn() == widget.getColumn(column) && widget.getSortDirection() == SWT.UP;
        // Digits are padded so that "Plan 9" comes before "Plan 10".
        Comparator<List<Value>> order = table.isNumeric(column)
                ? Comparator.comparingDouble(row -> row.get(column).number())
                : Comparator.comparing(row -> Pattern.compile("\\d+")
                        .matcher(row.get(column).display())
                        .replaceAll(digits ->
                                "0".repeat(Math.max(0, 12 - digits.group().length())) + digits.group()));
        rows.sort(descending ? order.reversed() : order);
        widget.setSortColumn(widget.getColumn(column));
        widget.setSortDirection(descending ? SWT.DOWN : SWT.UP);
        widget.clearAll();
    }

    private void copy() {
        Widgets.copyText(Spreadsheets.tabSeparated(new Table(
                table.key(), table.title(), table.columns(), selection().isEmpty() ? rows : selection())));
    }

    static void export(Table table) {
        Ui.chooseTarget("Export as .xlsx or .csv", table.key() + ".xlsx")
                .ifPresent(file -> SafeFiles.replace(
                        file,
                        file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")
                                ? Spreadsheets.csv(table)
                                : Spreadsheets.xlsx(List.of(table))));
    }
}
