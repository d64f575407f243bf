package org.spanlife.ui.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;

/** What a user does, step by step. Each step waits for what the user should see, and fails if it never shows. */
final class Scenarios extends OwnBridge {
    Scenarios(Path folder) {
        super(folder);
    }

    private void expectBlocked(String field, String text, String reason) {
        Control box = user.field(field);
        String before = user.ask(() -> Robot.textOf(box));
        user.type(box, text);
        user.see(reason);
        user.require("Finish to be out of reach", () -> !isEnabled("Finish"));
        user.type(box, before);
        user.require("Finish to be within reach", () -> isEnabled("Finish"));
    }

    private boolean isEnabled(String button) {
        return user.visible(Button.class).anyMatch(each -> Robot.textOf(each).equals(button) && each.isEnabled());
    }

    private void expectSelected(String text) {
        user.until(
                "'" + text + "' ready to be typed over",
                () -> Display.getCurrent().getFocusControl() instanceof Text box
                        && box.getSelectionText().equals(text));
    }

    void edit() throws IOException {
        user.click("New bridge…");
        user.choose("template", "One component");
        expectSelected("New bridge");
        expectBlocked("name", "", "Name: is missing");
        expectBlocked("targetBeta", "4,5", ": Not taken");
        expectBlocked("serviceLife", "0", "Service life: make it");
        expectBlocked("file", folder.resolve("none/a").toString(), "there is no folder");
        user.click("Cancel");
        create();
        user.type(user.field("serviceLife"), "80");
        user.menu("Edit", "Undo");
        expect("serviceLife", "100");
        user.menu("Edit", "Redo");
        user.menu("File", "Save");
        user.keys(user.field("targetBeta"), "4,5");
        user.see("Not taken");
        user.require(
                "no change from text that is no value",
                () -> !OpenModel.editor().isDirty());
        user.type(user.field("targetBeta"), "-1");
        user.outline("Materials");
        user.row("make it at least 0", SWT.DefaultSelection);
        expectSelected("-1");
        user.type(user.field("targetBeta"), "4");
        user.outline("Interventions", "Sealing");
        user.copyToClipboard("material\tquantity\nRebar\t-7\n");
        user.click("Paste Rows");
        user.outline("Materials");
        user.row("is -7", SWT.DefaultSelection);
        expectSelected("-7");
        user.keys(user.ask(() -> Display.getCurrent().getFocusControl()), "75");
        user.menu("File", "Save");
        user.require("the open cell's value in the file", () -> saved().contains("quantity=\"75\""));
        user.menu("Edit", "Undo");
        user.row("-7 kg", SWT.Selection);
        user.row("is -7", SWT.DefaultSelection);
        expectSelected("-7");
        Control cell = user.ask(() -> Display.getCurrent().getFocusControl());
        user.keys(cell, "75");
        user.start(() -> cell.notifyListeners(SWT.DefaultSelection, new Event()));
        user.row("75 kg", SWT.Selection);
        user.outline("Random variables");
        user.copyToClipboard("name\tmean\tsd\nR\t5\t1\nS\t2\t0.5\n");
        user.click("Paste Rows");
        user.outline("Random variables", "onset");
        user.menu("Edit", "Delete");
        user.see("will lose it");
        user.click("Delete");
        user.row("is missing", SWT.Selection);
        user.menu("Edit", "Undo");
        user.outline("Interventions", "Sealing");
        user.menu("Edit", "Copy");
        user.menu("Edit", "Paste");
        expect("name", "Sealing2");
        user.menu("File", "Save");
        user.until(
                "the saved edits",
                () -> Stream.of("serviceLife=\"80\"", "name=\"S\"", "quantity=\"75\"", "onset=\"onset\"", "Sealing2")
                        .allMatch(saved()::contains));
        user.menu("File", "Close");
        user.menu("File", "Open Recent", file.toString());
        user.outline("长江大桥");
        expect("serviceLife", "80");
        Files.writeString(file, saved().replace("serviceLife=\"80\"", "serviceLife=\"120\""));
        user.click("Reload");
        user.outline("长江大桥");
        expect("serviceLife", "120");
        failToSave();
    }

    private void failToSave() {
        String before = saved();
        user.until("a read-only file", file.toFile()::setReadOnly);
        user.type(user.field("serviceLife"), "60");
        user.menu("File", "Close");
        user.click("Save");
        user.see("read-only");
        user.click("OK");
        expect("serviceLife", "60");
        user.until("the old file", () -> saved().equals(before));
        user.menu("File", "Close");
        user.click("Don't Save");
    }

    void run() {
        create();
        user.outline("Studies", "Maintenance plan");
        user.type(user.field("lives"), "1000000");
        user.atOnce(() -> List.of("Run This Study", "Cancel").forEach(user::click));
        user.until(
                "the end of the job",
                () -> user.visible(ProgressBar.class).findAny().isEmpty());
        user.see("No result yet");
        user.menu("Edit", "Undo");
        user.menu("Study", "Run");
        user.see("What it rests on");
        user.row("Pareto front", SWT.Selection);
        Chart chart = user.await("the front", () -> user.visible(Chart.class).findFirst());
        user.clickAt(
                user.ask(() -> chart.getPlotArea().getControl()),
                user.ask(() -> chart.getSeriesSet().getSeries()[0].getPixelCoordinates(0)));
        user.see("Schedule");
        user.click("Pin to Compare");
        user.clickAt(
                user.ask(() -> chart.getPlotArea().getControl()),
                user.ask(() -> chart.getSeriesSet()
                        .getSeries()[0]
                        .getPixelCoordinates(chart.getSeriesSet().getSeries()[0].getYSeries().length - 1)));
        user.until(
                "two plans compared",
                () -> user.visible(Chart.class)
                        .skip(1)
                        .findFirst()
                        .filter(beta -> beta.getSeriesSet().getSeries().length == 2)
                        .isPresent());
        user.type(user.field("Cost at most"), "1");
        user.see("0 of ");
        user.require("no hidden plan to save", () -> !isEnabled("Save as Strategy…"));
        user.require(
                "no hidden plan to compare", () -> user.visible(Chart.class).count() == 1);
        user.type(user.field("Cost at most"), "");
        user.click("Save as Strategy…");
        user.click("OK");
        user.see("The model has changed since");
        user.menu("View", "Dark Theme");
        user.menu("File", "Save");
        user.until("the saved strategy", () -> saved().contains("Chosen plan") && saved().contains("<entries"));
    }

    private void importFile() throws IOException {
        Path problem = Files.writeString(
                folder.resolve("p.json"),
                "{\"variables\": [{\"name\": \"x\", \"distribution\": \"normal\", \"mean\": 0, \"sd\": 1}], \"limitState\": \"3 - x\"}");
        user.menu("File", "Import", "Reliability problem");
        user.type(user.await("the box for files", () -> user.visible(Text.class).findFirst()), problem.toString());
        user.click("OK");
        user.see("What the import");
    }

    void importProblem() throws IOException {
        importFile();
        user.tab("Model");
        user.outline("Limit states", "p.json");
        StyledText formula = (StyledText) user.field("formula");
        user.type(formula, "3 - wind");
        user.until(
                "the mark under the mistake",
                () -> formula.getStyleRanges().length == 1 && formula.getStyleRanges()[0].start == 4);
        user.see("no variable 'wind'");
        user.menu("View", "Plug-ins");
        user.row("maintenance", SWT.Selection);
        user.start(() -> OpenModel.page().activate(OpenModel.editor()));
        user.menu("File", "Close");
        user.click("Don't Save");
    }

    /** Opens every example, runs each of its studies and draws every section of the result. */
    void examples() {
        user.see("Open a copy of an example");
        for (String title : user.ask(() -> user.visible(Link.class)
                .map(Robot::textOf)
                .filter(text -> !text.endsWith("…"))
                .toList())) {
            user.click(title);
            user.tab("Results");
            Combo studies =
                    user.await("the studies", () -> user.visible(Combo.class).findFirst());
            boolean drawn = false;
            for (int study = 0; study < user.ask(studies::getItemCount); study++) {
                user.choose(studies, study);
                user.click("Run");
                List<String> titles = user.sections();
                user.until("sections of " + title, () -> titles.size() > 1);
                for (String section : titles) {
                    user.row(section, SWT.Selection);
                    drawn |= user.ask(() -> user.visible(Scale.class).findAny().isPresent());
                }
            }
            user.tab("Model");
            if (drawn) {
                user.until("colours on " + title, this::isDrawingColoured);
            }
            user.menu("File", "Close");
        }
    }

    /** Whether the canvas above the slider has any of the colours of its key, which are all far from grey. */
    private boolean isDrawingColoured() {
        return user.visible(Scale.class)
                .flatMap(slider -> Stream.of(slider.getParent().getParent().getChildren()))
                .filter(child -> child instanceof Canvas && Robot.textOf(child).isEmpty())
                .anyMatch(canvas -> {
                    Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
                    Event paint = new Event();
                    paint.gc = new GC(image);
                    canvas.notifyListeners(SWT.Paint, paint);
                    paint.gc.dispose();
                    ImageData pixels = image.getImageData();
                    image.dispose();
                    return IntStream.range(0, pixels.width * pixels.height)
                            .map(i -> pixels.getPixel(i % pixels.width, i / pixels.width))
                            .anyMatch(pixel -> pixels.palette.getRGB(pixel).getHSB()[1] > 0.5);
                });
    }

    /** DRIVER_SEED and DRIVER_ROUNDS give other and longer walks. */
    void walk() throws IOException {
        long seed = Long.parseLong(System.getenv().getOrDefault("DRIVER_SEED", "1"));
        int rounds = Integer.parseInt(System.getenv().getOrDefault("DRIVER_ROUNDS", "2"));
        create();
        new Walk(user, seed, file).take(rounds);
        user.click("Cable forces of a 450 m span");
        new Walk(user, seed + 1000, folder.resolve("example.bridge")).take(rounds);
        importFile();
        new Walk(user, seed + 2000, folder.resolve("imported.bridge")).take(rounds);
        user.menu("File", "Open Recent", folder.resolve("imported.bridge").toString());
        new Walk(user, seed + 3000, folder.resolve("imported.bridge")).take(1);
    }
}
