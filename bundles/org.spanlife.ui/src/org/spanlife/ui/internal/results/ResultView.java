package org.spanlife.ui.internal.results;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.spanlife.core.BadInputException;
import org.spanlife.core.importing.Excerpts;
import org.spanlife.core.result.Alternative;
import org.spanlife.core.result.Block;
import org.spanlife.core.result.Chart;
import org.spanlife.core.result.Column;
import org.spanlife.core.result.Elevation;
import org.spanlife.core.result.Figure;
import org.spanlife.core.result.Provenance;
import org.spanlife.core.result.Result;
import org.spanlife.core.result.Section;
import org.spanlife.core.result.Table;
import org.spanlife.ui.internal.app.Theme;
import org.spanlife.ui.internal.app.Ui;
import org.spanlife.ui.internal.app.Widgets;
import org.spanlife.ui.internal.document.Document;
import org.spanlife.ui.internal.document.Documents;

/** Any result: its sections in a list, each drawn when first chosen. */
final class ResultView {
    private static final int MOST_WARNINGS = 30;
    private static final int NARROWEST_CARD = 170;

    private final Result result;
    private final Document document;

    ResultView(Composite parent, Result result, Optional<Result> earlier, Document document) {
        this.result = result;
        this.document = document;
        Composite halves = Widgets.panel(parent, 2);
        // With no hint, the layout would measure a page at a width that it never has.
        GridDataFactory.fillDefaults().grab(true, true).hint(400, 200).applyTo(halves);
        TableViewer titles = new TableViewer(halves, SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
        GridDataFactory.fillDefaults().hint(230, 100).indent(10, 0).applyTo(titles.getControl());
        Composite stack = Widgets.panel(halves, 1);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(stack);
        StackLayout layout = new StackLayout();
        stack.setLayout(layout);
        List<Section> sections = new ArrayList<>(result.sections());
        sections.removeIf(section -> section.blocks().isEmpty());
        result.brief().filter(sections::remove).ifPresent(sections::addFirst);
        earlier.ifPresent(run -> sections.add(Math.min(1, sections.size()), new Comparison(run, result).section()));
        sections.add(provenance());
        Map<Section, Control> drawn = new IdentityHashMap<>();
        titles.setContentProvider(ArrayContentProvider.getInstance());
        titles.setLabelProvider(LabelProvider.createTextProvider(
                index -> sections.get((Integer) index).title()));
        titles.setInput(IntStream.range(0, sections.size()).boxed().toList());
        titles.addSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof Integer index) {
                layout.topControl =
                        drawn.computeIfAbsent(sections.get(index), section -> draw(stack, section, index == 0));
                stack.layout();
            }
        });
        titles.setSelection(new StructuredSelection(0));
    }

    private Section provenance() {
        Provenance provenance = result.provenance();
        Table.Builder table = Table.builder("contributions", "Contributions")
                .column("point", "Extension point")
                .column("id", "Id")
                .column("bundle", "Bundle")
                .column("version", "Version");
        provenance.contributions().forEach(use -> table.row(use.point(), use.id(), use.bundle(), use.version()));
        return new Section(
                "Provenance",
                new Block.Paragraph("Spanlife " + provenance.spanlifeVersion() + ", seed " + provenance.seed()
                        + (provenance.modelHash().isEmpty() ? "" : ", model " + provenance.modelHash())),
                table.build());
    }

    private Control draw(Composite stack, Section section, boolean first) {
        Composite page = Widgets.page(stack);
        boolean brief = section.title().equals(Result.BRIEF);
        if (first && result.status() != Result.Status.DONE) {
            Widgets.text(page, result.warnings().getFirst(), "fault");
        }
        if (first && !brief) {
            summarise(page);
        }
        Widgets.heading(page, section.title(), 4);
        Map<Table, TableView> ofBridges = new IdentityHashMap<>();
        Set<String> keys = result.alternatives().stream().map(Alternative::key).collect(Collectors.toSet());
        for (Block block : section.blocks()) {
            if (block instanceof Chart chart
                    && chart.series().stream()
                            .flatMap(series -> series.keys().stream())
                            .anyMatch(keys::contains)) {
                new PlanPicker(page, chart, result.alternatives(), new PlanSaver(document));
            } else if (block instanceof Chart map && !map.isTimeline()) {
                new ChartView(
                        page,
                        map,
                        320,
                        key -> ofBridges.values().forEach(view -> view.find(key.replaceFirst(", [^,]*$", ""))));
            } else if (block instanceof Table table
                    && table.columns().stream().anyMatch(column -> column.name().equals(Excerpts.KEY))
                    && Documents.hasExcerpts(document.model())) {
                ofBridges.put(table, bridges(page, table));
            } else {
                draw(page, block);
            }
        }
        if (first && brief) {
            summarise(page);
        }
        return page.getParent();
    }

    /** A table whose bridges can be opened. */
    private TableView bridges(Composite page, Table table) {
        TableView view = new TableView(page, table, false);
        int key = table.columns().stream().map(Column::name).toList().indexOf(Excerpts.KEY);
        Runnable open = () -> Documents.openExcerpt(
                document,
                view.selection().stream()
                        .findFirst()
                        .orElseThrow(() -> new BadInputException("Select a bridge in the table, or on the map."))
                        .get(key)
                        .display());
        view.widget().addListener(SWT.DefaultSelection, _ -> Ui.attempt(open));
        Widgets.button(page, "Open the Bridge as a Model", open);
        return view;
    }

    private void summarise(Composite page) {
        result.warnings().stream()
                .skip(result.status() == Result.Status.DONE ? 0 : 1)
                .limit(MOST_WARNINGS)
                .forEach(warning -> Widgets.text(page, warning, "notice"));
        Composite figures = Widgets.panel(page, 1);
        RowLayoutFactory.fillDefaults().wrap(true).spacing(22).applyTo(figures);
        ((GridData) figures.getLayoutData()).widthHint = 100;
        for (Figure figure : result.summary()) {
            Composite cell = Widgets.panel(figures, 1);
            ((GridLayout) cell.getLayout()).verticalSpacing = 0;
            Widgets.label(cell, figure.column().label(), "help");
            ((GridData) Widgets.heading(cell, figure.brief(), 0).getLayoutData()).widthHint = SWT.DEFAULT;
        }
    }

    static void draw(Composite parent, Block block) {
        switch (block) {
            case Block.Paragraph(String text) -> Widgets.text(parent, text, "plain");
            case Block.Cards(List<Block.Card> cards) -> drawCards(parent, cards);
            case Table table -> new TableView(parent, table, false);
            case Chart chart when chart.isTimeline() -> new TimelineView(parent, chart);
            case Chart chart -> new ChartView(parent, chart, 320, _ -> {});
            case Elevation elevation -> new ElevationView(parent, 200, _ -> {}).show(elevation);
        }
    }

    private static void drawCards(Composite parent, List<Block.Card> cards) {
        Composite row = Widgets.panel(parent, Math.clamp(cards.size(), 1, 4));
        GridLayout grid = (GridLayout) row.getLayout();
        grid.makeColumnsEqualWidth = true;
        int most = grid.numColumns;
        row.addListener(SWT.Resize, _ -> {
            int columns = row.getSize().x >= most * NARROWEST_CARD ? most : Math.ceilDiv(most, 2);
            if (columns != grid.numColumns) {
                grid.numColumns = columns;
                Ui.later(() -> {
                    if (!row.isDisposed()) {
                        Widgets.reflow(row);
                    }
                });
            }
        });
        for (Block.Card card : cards) {
            Composite box = Widgets.panel(row, 1);
            GridLayoutFactory.fillDefaults().margins(12, 10).spacing(0, 3).applyTo(box);
            box.addPaintListener(event -> {
                event.gc.setForeground(Theme.rule());
                event.gc.drawRoundRectangle(0, 0, box.getSize().x - 1, box.getSize().y - 1, 8, 8);
            });
            Widgets.heading(box, card.title(), 2);
            if (!card.lines().isEmpty()) {
                GridData lines = (GridData) Widgets.text(box, "• " + String.join("\n• ", card.lines()), "plain")
                        .getLayoutData();
                lines.grabExcessVerticalSpace = true;
                lines.verticalAlignment = SWT.BEGINNING;
            }
            for (Block.Remarked each : card.figures()) {
                ((GridData) Widgets.text(box, each.figure().column().label(), "help")
                                .getLayoutData())
                        .verticalIndent = 4;
                Widgets.heading(
                        box, each.figure().brief() + (each.remark().isEmpty() ? "" : "  (" + each.remark() + ")"), 0);
            }
        }
    }
}
