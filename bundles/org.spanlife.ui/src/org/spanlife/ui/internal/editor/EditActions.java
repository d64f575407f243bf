package org.spanlife.ui.internal.editor;

import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.spanlife.ui.internal.app.Ui;
import org.spanlife.ui.internal.document.Document;
import org.spanlife.ui.internal.forms.Clipped;

/** Sends the Edit menu and its keys to the document, or to whichever widget has the focus. */
final class EditActions {
    private EditActions() {}

    static void install(IWorkbenchPartSite site, Document document, Control owner) {
        IAction undo = Ui.action("Undo", document::undo);
        IAction redo = Ui.action("Redo", document::redo);
        Runnable enable = () -> {
            undo.setEnabled(document.canUndo());
            redo.setEnabled(document.canRedo());
        };
        enable.run();
        document.onChange(owner, enable);
        Map.of(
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
                        ActionFactory.CUT,
                        onFocus(Text::cut, StyledText::cut, widget -> {
                            widget.copy();
                            widget.delete();
                        }))
                .forEach((factory, action) -> {
                    action.setActionDefinitionId(factory.getCommandId());
                    site.getService(IHandlerService.class)
                            .activateHandler(factory.getCommandId(), new ActionHandler(action));
                });
    }

    private static IAction onFocus(Consumer<Text> inText, Consumer<StyledText> inFormula, Consumer<Clipped> elsewhere) {
        return Ui.action("", () -> {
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
