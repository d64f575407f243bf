package org.spanlife.ui.driver;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/**
 * Works the real widgets of the window from a thread of its own, finding them by what they show. After each step it lets
 * the background work finish, as a person would, and fails on anything that the {@link Watch} has seen.
 */
final class Robot {
    private static final long PATIENCE_NANOS =
            1_000_000_000L * Long.parseLong(System.getenv().getOrDefault("DRIVER_PATIENCE", "300"));

    private static final int QUIET_TURNS = 3;

    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final Watch watch = new Watch();
    private boolean waiting = true;
    private boolean provoking;

    static void require(boolean holds, String what) {
        if (!holds) {
            throw new AssertionError("expected " + what);
        }
    }

    /** Requires something of the window as it is, without waiting for it. */
    void require(String what, BooleanSupplier condition) {
        require(ask(condition::getAsBoolean), what);
    }

    <T> T ask(Supplier<T> question) {
        return display.syncCall(question::get);
    }

    /** Waits for the window to give an answer. */
    <T> T await(String what, Supplier<Optional<T>> question) {
        long start = System.nanoTime();
        while (System.nanoTime() - start < PATIENCE_NANOS) {
            Optional<T> answer = ask(question);
            if (answer.isPresent()) {
                return answer.get();
            }
            if (!provoking) {
                watch.checkLog();
            }
            LockSupport.parkNanos(20_000_000);
        }
        throw new AssertionError("waited in vain for " + what + " among "
                + ask(() -> visible(Control.class)
                        .map(Robot::textOf)
                        .filter(text -> !text.isEmpty())
                        .toList()));
    }

    void until(String what, BooleanSupplier condition) {
        await(what, () -> Optional.of(true).filter(_ -> condition.getAsBoolean()));
    }

    /** Takes a step, which may open a dialog and so is not waited for itself. */
    void start(Runnable work) {
        display.asyncExec(work);
        ask(() -> true);
        settle();
    }

    private void settle() {
        if (!waiting) {
            return;
        }
        // What a job hands to the window may hand on more, or start another job.
        int[] quiet = {0};
        until("the background work to end", () -> {
            quiet[0] = Watch.isBusy() ? 0 : quiet[0] + 1;
            return quiet[0] == QUIET_TURNS;
        });
        if (!provoking) {
            watch.checkLog();
            ask(() -> Watch.javaText(visible(Control.class))).ifPresent(text -> {
                throw new AssertionError("Java's own text on the screen: " + text);
            });
        }
    }

    /** Takes steps without waiting for the background work between them. */
    void atOnce(Runnable steps) {
        waiting = false;
        steps.run();
        waiting = true;
        settle();
    }

    /** Takes steps that are meant to log a failure and show it. */
    void provoke(Runnable steps) {
        provoking = true;
        steps.run();
        until("an entry in the log", watch::forgetLog);
        provoking = false;
        settle();
    }

    <T extends Control> Stream<T> visible(Class<T> type) {
        return Stream.of(display.getShells())
                .sorted(Comparator.comparing(shell -> shell.getParent() == null))
                .flatMap(Robot::all)
                .filter(type::isInstance)
                .filter(Control::isVisible)
                .map(type::cast);
    }

    private static Stream<Control> all(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(Robot::all)
                        : Stream.empty());
    }

    static String textOf(Widget widget) {
        String text = switch (widget) {
            case Label label -> label.getText();
            case Button button -> button.getText();
            case Link link -> link.getText().replaceAll("</?a>", "");
            case Text box -> box.getText();
            case StyledText box -> box.getText();
            case Item item -> item.getText();
            default -> widget.getData("text") instanceof String wrapped ? wrapped : "";
        };
        return text.replace("&", "").strip();
    }

    void see(String text) {
        until("'" + text + "'", () -> shows(text));
    }

    /** To be asked on the window's thread. */
    boolean shows(String text) {
        return visible(Control.class).anyMatch(control -> textOf(control).contains(text));
    }

    void click(String text) {
        Control control = await(
                "'" + text + "'",
                () -> visible(Control.class)
                        .filter(each -> (each instanceof Button || each instanceof Link)
                                && each.isEnabled()
                                && textOf(each).equals(text))
                        .findFirst());
        start(() -> control.notifyListeners(SWT.Selection, new Event()));
    }

    Control field(String name) {
        return await(
                "the field " + name,
                () -> visible(Control.class)
                        .filter(each -> name.equals(each.getData("field")))
                        .findFirst());
    }

    void type(Control control, String text) {
        start(() -> {
            control.setFocus();
            if (control instanceof StyledText box) {
                box.setText(text);
            } else {
                ((Text) control).setText(text);
            }
        });
    }

    /** Types over a box's text one character at a time. */
    void keys(Control control, String text) {
        Text box = (Text) control;
        start(() -> {
            box.setFocus();
            box.selectAll();
            box.insert(text.substring(0, Math.min(1, text.length())));
        });
        text.chars()
                .skip(1)
                .forEach(character -> start(() -> {
                    box.setSelection(box.getCharCount());
                    box.insert(Character.toString(character));
                }));
    }

    void menu(String... path) {
        MenuItem item = await("the menu " + List.of(path), () -> entry(path));
        start(() -> item.notifyListeners(SWT.Selection, new Event()));
    }

    boolean canChoose(String... path) {
        return ask(() -> entry(path)).isPresent();
    }

    private static Optional<MenuItem> entry(String... path) {
        Optional<MenuItem> found = Optional.empty();
        Menu menu =
                PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell().getMenuBar();
        for (String step : path) {
            menu.notifyListeners(SWT.Show, new Event());
            found = Stream.of(menu.getItems())
                    .filter(each -> textOf(each).startsWith(step) && each.isEnabled())
                    .findFirst();
            menu = found.map(MenuItem::getMenu).orElse(menu);
        }
        return found;
    }

    /** Selects a node of the outline by the starts of the names that lead to it, below the root. Its stage may be left out. */
    void outline(String... path) {
        TreeItem item = await(
                "the node " + List.of(path),
                () -> visible(Tree.class).findFirst().flatMap(tree -> {
                    Optional<TreeItem> node = Optional.of(tree.getItem(0));
                    for (String step : path) {
                        node = node.flatMap(parent -> child(parent, step)
                                .or(() -> Stream.of(parent.getItems())
                                        .filter(_ -> parent.getParentItem() == null)
                                        .flatMap(stage -> child(stage, step).stream())
                                        .findFirst()));
                    }
                    return node;
                }));
        select(item);
    }

    private static Optional<TreeItem> child(TreeItem parent, String start) {
        expand(parent);
        return Stream.of(parent.getItems())
                .filter(each -> textOf(each).replace("⚠ ", "").startsWith(start))
                .findFirst();
    }

    /** Chooses the entry of a list that starts with a text. */
    void choose(String field, String start) {
        Combo list = (Combo) field(field);
        choose(
                list,
                ask(() -> IntStream.range(0, list.getItemCount())
                        .filter(i -> list.getItem(i).startsWith(start))
                        .findFirst()
                        .orElseThrow()));
    }

    /** Types into the first box for searching that has this hint. */
    void search(String hint, String words) {
        type(
                await(
                        hint,
                        () -> visible(Text.class)
                                .filter(box -> hint.equals(box.getData("search")))
                                .findFirst()),
                words);
    }

    /** The titles of the sections of the result, once there is one. */
    List<String> sections() {
        Table list = await(
                "the result",
                () -> visible(Table.class)
                        .filter(table -> !table.getHeaderVisible())
                        .findFirst());
        return ask(() -> Stream.of(list.getItems()).map(TableItem::getText).toList());
    }

    void select(TreeItem item) {
        start(() -> {
            item.getParent().setFocus();
            item.getParent().setSelection(item);
            item.getParent().notifyListeners(SWT.Selection, about(item));
        });
    }

    static void expand(TreeItem node) {
        node.getParent().notifyListeners(SWT.Expand, about(node));
        node.setExpanded(true);
    }

    void choose(Combo list, int index) {
        start(() -> {
            list.select(index);
            list.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Sends an event about the first row of any table that has a cell with this text. */
    void row(String text, int eventType) {
        TableItem item = await(
                "the row '" + text + "'",
                () -> visible(Table.class)
                        .flatMap(table -> Stream.of(table.getItems()).limit(60))
                        .filter(each -> IntStream.range(
                                        0, Math.max(1, each.getParent().getColumnCount()))
                                .anyMatch(c -> each.getText(c).contains(text)))
                        .findFirst());
        start(() -> {
            item.getParent().setSelection(item);
            item.getParent().notifyListeners(eventType, about(item));
        });
    }

    void tab(String title) {
        CTabItem item = await(
                "the tab " + title,
                () -> visible(CTabFolder.class)
                        .flatMap(folder -> Stream.of(folder.getItems()))
                        .filter(each -> textOf(each).equals(title))
                        .findFirst());
        start(() -> item.getParent().setSelection(item));
    }

    void clickAt(Control control, Point place) {
        for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
            Event event = new Event();
            event.button = 1;
            event.x = place.x;
            event.y = place.y;
            start(() -> control.notifyListeners(type, event));
        }
    }

    void copyToClipboard(String text) {
        start(() ->
                new Clipboard(display).setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()}));
    }

    private static Event about(Widget item) {
        Event event = new Event();
        event.item = item;
        return event;
    }
}
