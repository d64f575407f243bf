package org.spanlife.ui.internal.forms;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.ICellEditorListener;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.spanlife.core.meta.Fields;
import org.spanlife.core.model.base.Extension;
import org.spanlife.ui.internal.app.Ui;
import org.spanlife.ui.internal.document.Document;

/**
 * Edits the cells of one column of a grid. As in a form, every keystroke reaches the model, so a run or a save while the
 * cell is still open has the value that is seen.
 */
final class CellEditing extends EditingSupport implements ICellEditorListener {
    private final TableViewer viewer;
    private final Document document;
    private final EStructuralFeature field;
    private final Runnable redraw;
    private List<String> choices = List.of();
    private CellEditor editor;
    private EObject row;
    /** The values when the cell was opened, which also tell its keystrokes from any other's. */
    private List<?> before;
    /** The model's value that the open cell stands for. */
    private String shown;

    private boolean taking;

    /** {@code redraw} brings the grid up to date, which stands still while a cell is open. */
    CellEditing(TableViewer viewer, Document document, EStructuralFeature field, Runnable redraw) {
        super(viewer);
        this.viewer = viewer;
        this.document = document;
        this.field = field;
        this.redraw = redraw;
        // An undo closes the cell, which would otherwise write its text back.
        document.onChange(viewer.getTable(), () -> {
            if (!taking
                    && editor != null
                    && editor.isActivated()
                    && !(document.holds(row) && FieldText.of(row, field).equals(shown))) {
                viewer.cancelEditing();
            }
        });
    }

    @Override
    protected boolean canEdit(Object element) {
        return !(element instanceof Extension standIn && standIn.getUnavailable() != null);
    }

    @Override
    protected CellEditor getCellEditor(Object element) {
        if (editor != null) {
            editor.dispose();
        }
        row = (EObject) element;
        before = FieldText.given(row, field);
        shown = FieldText.of(row, field);
        choices = FieldText.choices(row, field, document.model());
        if (choices.isEmpty() || choices.size() > FieldRow.MOST_CHOICES) {
            editor = new TextCellEditor(viewer.getTable());
        } else {
            editor = new ComboBoxCellEditor(viewer.getTable(), choices.toArray(String[]::new), SWT.READ_ONLY);
            editor.getControl().addListener(SWT.Selection, _ -> take(editor.getValue()));
        }
        editor.addListener(this);
        return editor;
    }

    @Override
    protected Object getValue(Object element) {
        return editor instanceof TextCellEditor ? shown : (Object) choices.indexOf(shown);
    }

    @Override
    protected void setValue(Object element, Object value) {
        String rejection = take(value);
        closed();
        if (!rejection.isEmpty()) {
            Ui.later(() -> MessageDialog.openError(Ui.shell(), "Not taken", Fields.label(field) + ": " + rejection));
        }
    }

    @Override
    public void editorValueChanged(boolean wasValid, boolean isValid) {
        take(editor.getValue());
    }

    @Override
    public void cancelEditor() {
        write(before);
        closed();
    }

    private void closed() {
        // At once for the row, since Tab opens the next cell and so keeps the grid still.
        viewer.update(row, null);
        Ui.later(() -> {
            if (!viewer.getTable().isDisposed()) {
                redraw.run();
            }
        });
    }

    @Override
    public void applyEditorValue() {
        // The viewer calls setValue.
    }

    /** Returns why the cell's content is no value, or an empty text. Such content leaves the model as it was before. */
    private String take(Object value) {
        String text = value instanceof Integer index ? index < 0 ? shown : choices.get(index) : (String) value;
        List<?> values;
        try {
            values = FieldText.parse(field, text, FieldText.candidates(document.model(), field));
        } catch (IllegalArgumentException e) {
            write(before);
            return e.getMessage();
        }
        if (!text.equals(shown)) {
            write(values);
        }
        return "";
    }

    private void write(List<?> values) {
        if (document.holds(row) && !values.equals(FieldText.given(row, field))) {
            taking = true;
            try {
                FieldText.type(document, row, field, before, values);
            } finally {
                taking = false;
                shown = FieldText.of(row, field);
            }
        }
    }
}
