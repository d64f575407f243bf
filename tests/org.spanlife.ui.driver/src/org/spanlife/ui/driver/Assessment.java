package org.spanlife.ui.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;

/** A bridge in service, from a template to its second plan; and a bridge taken from a network. */
final class Assessment {
    private final Robot user = new Robot();
    private final Path folder;
    private final Path file;

    Assessment(Path folder) {
        this.folder = folder;
        file = folder.resolve("river.bridge");
    }

    void assess() throws IOException {
        user.click("New bridge…");
        user.choose("template", "Prestressed");
        user.type(user.field("opened"), "1988");
        user.type(user.field("file"), file.toString());
        user.click("Finish");
        user.see("Inspections or past work of Bearings");
        importLog();
        user.menu("Study", "Run");
        user.see("One finding on the bridge");
        reopen();
        user.see("One finding on the bridge");
        user.require("a result that is up to date", () -> !user.shows("has changed since this"));
        changeAndCompare();
        user.menu("Help", "Manual");
        user.see("finds the plans that best trade");
        user.search("Search", "thickness gauging");
        user.see("Coating and loss of steel");
        user.start(() -> OpenModel.page().activate(OpenModel.editor()));
        user.menu("File", "Close");
        openFromNetwork();
    }

    private void reopen() {
        user.menu("File", "Close");
        user.start(() -> OpenModel.open(file));
        user.tab("Results");
    }

    private void importLog() throws IOException {
        Path log = Files.writeString(
                folder.resolve("log.csv"),
                "when,component,what,value\n2012,Joints,Joint replacement,\n2020,Bearings,Condition rating,6\n");
        user.outline("History");
        user.click("Import a Log…");
        user.type(user.await("the box for files", () -> user.visible(Text.class).findFirst()), log.toString());
        user.choose("pickedColumn", "when");
        user.choose("pickedUse", "year");
        user.click("Apply");
        user.see("Past works: 1");
        user.click("OK");
        user.see("What the import");
        user.menu("File", "Save");
    }

    private void changeAndCompare() {
        user.tab("Model");
        user.search("Find in the model", "bearing life");
        user.select(user.await(
                "the variable",
                () -> user.visible(Tree.class)
                        .flatMap(tree -> Stream.of(tree.getItems()))
                        .filter(item -> item.getText().startsWith("bearingLife"))
                        .findFirst()));
        user.type(user.field("mean"), "60");
        user.click("Clear the Mark");
        user.require(
                "no mark",
                () -> !user.visible(Button.class)
                        .filter(box -> "assumed".equals(box.getData("field")))
                        .findFirst()
                        .orElseThrow()
                        .getSelection());
        user.search("Find in the model", "service life");
        user.select(user.await(
                "the bearings' decline",
                () -> user.visible(Tree.class)
                        .flatMap(tree -> Stream.of(tree.getItems()))
                        .filter(item -> item.getText().contains("'Bearings'"))
                        .findFirst()));
        user.see("60 ± ");
        user.search("Find in the model", "");
        user.menu("Edit", "Catalogue");
        user.search("Filter the rows", "XD3");
        user.row("XD3", SWT.DefaultSelection);
        user.menu("Edit", "Add Inspection Result");
        user.type(user.field("value"), "4.2");
        user.click("OK");
        user.menu("File", "Save");
        reopen();
        user.see("The model has changed since");
        user.click("Export Report…");
        user.see("since these were run: Maintenance plan");
        user.click("Cancel");
        user.menu("Study", "Run");
        user.row("Against the earlier run", SWT.Selection);
        user.row("Mean: 60", SWT.Selection);
    }

    private void openFromNetwork() {
        user.menu("View", "Welcome");
        user.click(user.await(
                "the network",
                () -> user.visible(Link.class)
                        .map(Robot::textOf)
                        .filter(title -> title.toLowerCase(Locale.ROOT).contains("network"))
                        .findFirst()));
        user.menu("Study", "Run");
        user.row("Bridges", SWT.Selection);
        Table bridges = user.await(
                "the bridges",
                () -> user.visible(Table.class)
                        .filter(table -> table.getColumnCount() > 5)
                        .findFirst());
        user.start(() -> bridges.setSelection(0));
        user.click("Open the Bridge as a Model");
        user.see("Still assumed");
        user.menu("Study", "Run");
        user.see("Chance of being poor");
        user.menu("File", "Close");
        user.click("Don't Save");
    }
}
