package org.spanlife.ui.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;
import org.spanlife.core.BadInputException;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.model.study.Study;
import org.spanlife.core.result.Result;
import org.spanlife.ui.internal.app.Ui;
import org.spanlife.ui.internal.app.Widgets;
import org.spanlife.ui.internal.app.WrappedText;
import org.spanlife.ui.internal.document.Document;

/** Chooses, runs and cancels a study, and shows its last result. */
public final class ResultsPage {
    private final Document document;
    private final StudyRuns runs;
    private final Composite page;
    private final Combo chooser;
    private final Button run;
    private final Button cancel;
    private final Button export;
    private final ProgressBar bar;
    private final WrappedText activity;
    private final WrappedText stale;
    private final WrappedText unkept;
    private final Button hold;
    private final Composite content;
    private Study chosen;
    private Result imported;
    private Result shown;
    private boolean reportAwaited;

    public ResultsPage(Composite parent, Document document, StudyRuns runs) {
        this.document = document;
        this.runs = runs;
        page = Widgets.panel(parent, 1);
        Composite tools = Widgets.panel(page, 8);
        GridLayoutFactory.fillDefaults()
                .numColumns(8)
                .margins(18, 8)
                .spacing(8, 0)
                .applyTo(tools);
        Widgets.label(tools, "Study", "plain");
        chooser = Widgets.dropDown(tools, 300);
        chooser.addListener(
                SWT.Selection, _ -> choose(document.model().getStudies().get(chooser.getSelectionIndex())));
        run = Widgets.button(tools, "Run", () -> study().ifPresent(this::run));
        cancel = Widgets.button(
                tools, "Cancel", () -> study().flatMap(runs::running).ifPresent(StudyRuns.Running::cancel));
        bar = new ProgressBar(tools, SWT.SMOOTH);
        activity = Widgets.text(tools, "", "help");
        hold = Widgets.styled(new Button(tools, SWT.CHECK), "plain");
        hold.setText("Hold the earlier run");
        hold.setToolTipText("Compare later runs with the same earlier one");
        hold.addListener(SWT.Selection, _ -> study().ifPresent(study -> runs.holdEarlier(study, hold.getSelection())));
        export = Widgets.button(tools, "Export Report…", this::export);
        stale = Widgets.text(
                page,
                "    The model has changed since this result was computed. Run the study again to bring it up to date.",
                "notice");
        unkept = Widgets.text(page, "", "notice");
        content = Widgets.panel(page, 1);
        Widgets.fill(content);
        document.onChange(page, this::refresh);
        document.onChange(page, runs::follow);
        runs.onChange(this::refresh);
        page.addListener(SWT.Dispose, _ -> runs.close());
        refresh();
    }

    public Control control() {
        return page;
    }

    public Optional<Study> study() {
        List<Study> studies = document.model().getStudies();
        return studies.contains(chosen) ? Optional.of(chosen) : studies.stream().findFirst();
    }

    public void run(Study study) {
        choose(study);
        runs.start(study);
    }

    public void showImport(Result result) {
        imported = result;
        refresh();
    }

    private void choose(Study study) {
        chosen = study;
        imported = null;
        refresh();
    }

    private void refresh() {
        String[] names =
                document.model().getStudies().stream().map(Elements::name).toArray(String[]::new);
        if (!Arrays.equals(names, chooser.getItems())) {
            chooser.setItems(names);
        }
        study().ifPresent(study -> chooser.select(document.model().getStudies().indexOf(study)));
        Optional<StudyRuns.Running> running = study().flatMap(runs::running);
        Optional<StudyRuns.Finished> finished = study().flatMap(runs::finished).filter(_ -> imported == null);
        run.setEnabled(study().isPresent() && running.isEmpty());
        cancel.setEnabled(running.isPresent());
        if (Widgets.show(bar, running.isPresent())) {
            bar.getParent().layout();
        }
        bar.setSelection(running.map(each -> (int) (100 * each.share)).orElse(0));
        activity.setText(running.map(each -> each.activity + "…")
                .orElse(imported == null ? "" : "What the import of " + imported.name() + " read"));
        Result wanted = finished.map(StudyRuns.Finished::result).orElse(imported);
        boolean changed = Widgets.show(
                stale, finished.filter(each -> each.state() != document.state()).isPresent());
        export.setEnabled(wanted != null);
        Optional<Result> earlier = study().flatMap(runs::earlier).filter(_ -> finished.isPresent());
        hold.setVisible(earlier.isPresent());
        hold.setSelection(study().filter(runs::isHeld).isPresent());
        unkept.setText("    This result will be lost on closing. " + runs.whyUnkept());
        changed |= Widgets.show(unkept, !runs.whyUnkept().isEmpty());
        boolean redrawn = wanted != shown || content.getChildren().length == 0;
        if (redrawn) {
            shown = wanted;
            Widgets.clear(content);
            if (wanted == null) {
                Widgets.text(Widgets.page(content), "No result yet. Choose a study and press Run, or F9.", "help");
            } else {
                new ResultView(content, wanted, earlier, document);
            }
        }
        if (changed) {
            page.layout();
        }
        if (redrawn) {
            content.layout();
        }
        if (reportAwaited
                && document.model().getStudies().stream()
                        .allMatch(each -> runs.running(each).isEmpty())) {
            reportAwaited = false;
            if (outdated().isEmpty()) {
                Ui.later(() -> Ui.attempt(this::export));
            }
        }
    }

    private List<Study> outdated() {
        return document.model().getStudies().stream()
                .filter(each ->
                        runs.finished(each).isPresent() && runs.current(each).isEmpty())
                .toList();
    }

    /** The result shown, with those of the other studies that are up to date. It offers to run the rest first. */
    public void export() {
        if (shown == null) {
            throw new BadInputException("There is no result to report yet. Run a study first.");
        }
        List<Study> outdated = imported == null ? outdated() : List.of();
        int answer = outdated.isEmpty()
                ? 1
                : Ui.ask(
                        "Bring the results up to date?",
                        "The model has changed since these were run: "
                                + outdated.stream().map(Elements::name).collect(Collectors.joining(", "))
                                + ". Without a new run, the report leaves them out, except for the one that is shown.",
                        "Run First",
                        "Write Now",
                        "Cancel");
        if (answer == 0) {
            outdated.forEach(this::run);
            reportAwaited = true;
        } else if (answer == 1) {
            write();
        }
    }

    private void write() {
        ReportExport.write(
                document,
                imported != null
                        ? List.of(imported)
                        : document.model().getStudies().stream()
                                .flatMap(each -> runs
                                        .current(each)
                                        .or(() -> study().filter(each::equals).map(_ -> ReportExport.stale(shown)))
                                        .stream())
                                .toList());
    }
}
