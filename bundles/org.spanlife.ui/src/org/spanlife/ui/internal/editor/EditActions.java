package org.spanlife.ui.internal.editor;

import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.spanlife.ui.internal.app.Ui;
import org.spanlife.ui.internal.document.Document;
import org.spanlife.ui.internal.forms.Clipped;

/** Sends the Edit menu and its keys to the document, or to whichever widget has the focus. */
final class EditActions {
    private final Map<ActionFactory, IAction> actions;

    EditActions(Document document, Control owner) {
        IAction undo = Ui.action("&Undo", document::undo);
        IAction redo = Ui.action("&Redo", document::redo);
        Runnable enable = () -> {
            undo.setEnabled(document.canUndo());
            redo.setEnabled(document.canRedo());
        };
        enable.run();
        document.onChange(owner, enable);
        actions = Map.of(
                ActionFactory.UNDO,
                undo,
                ActionFactory.REDO,
                redo,
                ActionFactory.COPY,
                onFocus(Text::copy, StyledText::copy, Clipped::copy),
                ActionFactory.PASTE,
                onFocus(Text::paste, StyledText::paste, Clipped::paste),
                ActionFactory.DELETE,
                onFocus(EditActions::deleteNext, text -> text.invokeAction(ST.DELETE_NEXT), Clipped::delete),
                ActionFactory.SELECT_ALL,
                onFocus(Text::selectAll, StyledText::selectAll, _ -> {
                    if (Display.getCurrent().getFocusControl() instanceof Table table) {
                        table.selectAll();
                    }
                }),
                ActionFactory.CUT,
                onFocus(Text::cut, StyledText::cut, widget -> {
                    widget.copy();
                    widget.delete();
                }));
    }

    /** All model editors share their action bars, so each takes them over when it is activated. */
    void takeOver(IActionBars bars) {
        actions.forEach((factory, action) -> bars.setGlobalActionHandler(factory.getId(), action));
        bars.updateActionBars();
    }

    private static IAction onFocus(Consumer<Text> inText, Consumer<StyledText> inFormula, Consumer<Clipped> elsewhere) {
        return Ui.action(null, () -> {
            Control focus = Display.getCurrent().getFocusControl();
            if (focus instanceof Text text) {
                inText.accept(text);
            } else if (focus instanceof StyledText text) {
                inFormula.accept(text);
            } else if (focus != null && focus.getData(Clipped.KEY) instanceof Clipped widget) {
                elsewhere.accept(widget);
            }
        });
    }

    private static void deleteNext(Text text) {
        int caret = text.getCaretPosition();
        if (text.getSelectionCount() == 0 && caret < text.getCharCount()) {
            text.setSelection(caret, text.getText().offsetByCodePoints(caret, 1));
        }
        text.insert("");
    }
}
