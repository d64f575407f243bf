package org.spanlife.ui.internal.app;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;

/** The few kinds of widget that all pages are made of. A style is a class of the style sheets. */
public final class Widgets {
    private Widgets() {}

    public static <T extends Control> T styled(T control, String style) {
        control.setData("org.eclipse.e4.ui.css.CssClassName", style);
        control.reskin(SWT.NONE);
        return control;
    }

    /** A grid with no margins that takes the width of its cell. */
    public static Composite panel(Composite parent, int columns) {
        Composite panel = styled(new Composite(parent, SWT.NONE), "paper");
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 6).applyTo(panel);
        if (parent.getLayout() instanceof GridLayout) {
            GridDataFactory.fillDefaults().grab(true, false).applyTo(panel);
        }
        return panel;
    }

    public static void fill(Control control) {
        GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
    }

    /** A label of its natural width. */
    public static Label label(Composite parent, String text, String style) {
        Label label = styled(new Label(parent, SWT.NONE), style);
        label.setText(text.replace("&", "&&"));
        return label;
    }

    /** A label that wraps to the width of its cell. */
    public static WrappedText text(Composite parent, String text, String style) {
        WrappedText label = styled(new WrappedText(parent, text), style);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    public static WrappedText heading(Composite parent, String text, int morePoints) {
        WrappedText label = text(parent, text, morePoints > 0 ? "heading" : "plain");
        label.setFont(new LocalResourceManager(JFaceResources.getResources(), label)
                .create(JFaceResources.getDialogFontDescriptor()
                        .setStyle(SWT.BOLD)
                        .increaseHeight(morePoints)));
        return label;
    }

    public static Button button(Composite parent, String text, Runnable work) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, _ -> Ui.attempt(work));
        return button;
    }

    public static Combo dropDown(Composite parent, int width) {
        Combo list = new Combo(parent, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(list);
        // Scrolling the page over a list must not change the choice.
        list.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        return list;
    }

    /** A box for words to search for. */
    public static Text search(Composite parent, String hint, Consumer<String> changed) {
        Text box = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL | SWT.BORDER);
        box.setMessage(hint);
        box.setData("search", hint);
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(box);
        box.addListener(SWT.Modify, _ -> changed.accept(box.getText().strip().toLowerCase(Locale.ROOT)));
        return box;
    }

    /** Whether a text has all the words of a search. */
    public static boolean matches(String text, String search) {
        return Stream.of(search.split(" +")).allMatch(text.toLowerCase(Locale.ROOT)::contains);
    }

    public static Link link(Composite parent, String text, Runnable work) {
        Link link = styled(new Link(parent, SWT.NONE), "plain");
        link.setText("<a>" + text.replace("&", "&&").replace("<", "‹") + "</a>");
        // Later, because the work often disposes of the link.
        link.addListener(SWT.Selection, _ -> Ui.later(() -> Ui.attempt(work)));
        return link;
    }

    /** Shows or hides a control in a grid, and returns whether that changed anything. */
    public static boolean show(Control control, boolean shown) {
        if (!(control.getLayoutData() instanceof GridData)) {
            control.setLayoutData(new GridData());
        }
        GridData cell = (GridData) control.getLayoutData();
        boolean changed = cell.exclude == shown;
        cell.exclude = !shown;
        control.setVisible(shown);
        return changed;
    }

    /** The content of a page that scrolls up and down, and wraps to its width. */
    public static Composite page(Composite parent) {
        ScrolledComposite scroller = styled(new ScrolledComposite(parent, SWT.V_SCROLL), "paper");
        if (parent.getLayout() instanceof GridLayout) {
            fill(scroller);
        }
        Composite content = panel(scroller, 1);
        GridLayoutFactory.fillDefaults().margins(18, 14).spacing(8, 10).applyTo(content);
        scroller.setContent(content);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(24);
        // A new size lays the content out by itself, and each further layout of a long page costs tenths of a second.
        scroller.addListener(SWT.Resize, _ -> fitHeight(scroller, false));
        return content;
    }

    /** Lays out the page that a control is on. */
    public static void reflow(Control control) {
        Control content = control;
        while (!(content.getParent() instanceof ScrolledComposite) && !(content instanceof Shell)) {
            content = content.getParent();
        }
        if (content.getParent() instanceof ScrolledComposite scroller) {
            if (scroller.getClientArea().width == 0) {
                return;
            }
            fitHeight(scroller, true);
        }
        ((Composite) content).layout(true, true);
    }

    private static void fitHeight(ScrolledComposite scroller, boolean changed) {
        if (scroller.getClientArea().width > 0) {
            scroller.setMinHeight(
                    scroller.getContent().computeSize(scroller.getClientArea().width, SWT.DEFAULT, changed).y);
        }
    }

    public static void clear(Composite parent) {
        Stream.of(parent.getChildren()).forEach(Control::dispose);
    }

    /** Pops up a menu under a control. */
    public static void popUp(Control under, List<IAction> actions) {
        popUp(under.toDisplay(0, under.getSize().y), actions);
    }

    static void popUp(Point place, List<IAction> actions) {
        MenuManager manager = new MenuManager();
        actions.forEach(manager::add);
        Menu menu = manager.createContextMenu(Ui.shell());
        menu.addListener(SWT.Hide, _ -> Ui.later(manager::dispose));
        menu.setLocation(place);
        menu.setVisible(true);
    }

    /** A context menu whose entries are made each time that it opens. */
    public static MenuManager contextMenu(Control control, Consumer<IMenuManager> fill) {
        MenuManager manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(fill::accept);
        control.setMenu(manager.createContextMenu(control));
        return manager;
    }

    public static void copyText(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text.isEmpty() ? " " : text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    public static String pastedText() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        Object content = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return content instanceof String text ? text : "";
    }

    /** The width in which a column shows its heading and the longest of some cells. */
    public static int columnWidth(Control table, String heading, Stream<String> cells) {
        GC measure = new GC(table);
        int widest = cells.mapToInt(cell -> measure.stringExtent(cell.substring(0, Math.min(cell.length(), 70))).x)
                .max()
                .orElse(0);
        int width = Math.max((int) (1.1 * measure.stringExtent(heading).x) + 22, widest + 22);
        measure.dispose();
        return width;
    }

    /** The height hint for a table to show its heading and some rows, which cannot be asked of an empty table. */
    public static int rowsHeight(Control table, int rows) {
        GC measure = new GC(table);
        int line = measure.stringExtent("Ag").y;
        measure.dispose();
        return (line + 8) * (rows + 1) + 6;
    }

    /** GTK stretches the last column, which would carry its numbers far from their rows. An empty one takes the slack. */
    public static void endColumns(Table table) {
        if (table.getColumn(table.getColumnCount() - 1).getAlignment() == SWT.RIGHT) {
            new TableColumn(table, SWT.LEFT).setWidth(1);
        }
    }
}
