package org.spanlife.ui.internal.forms;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.spanlife.core.meta.Elements;
import org.spanlife.ui.internal.app.Ui;

/** Lets the user tick elements in a list. */
final class Chooser extends Dialog {
    private final String title;
    private final List<EObject> candidates;
    private final Set<Object> ticked;

    private Chooser(String title, List<EObject> candidates, List<?> chosen) {
        super(Ui.shell());
        this.title = title;
        this.candidates = candidates;
        ticked = new LinkedHashSet<>(chosen);
    }

    /** The earlier choices keep their order, and new ones follow. */
    static Optional<List<?>> choose(String title, List<EObject> candidates, List<?> chosen) {
        Chooser chooser = new Chooser(title, candidates, chosen);
        return chooser.open() == OK ? Optional.of(List.copyOf(chooser.ticked)) : Optional.empty();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite area = (Composite) super.createDialogArea(parent);
        CheckboxTableViewer list = CheckboxTableViewer.newCheckList(area, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(420, 300).applyTo(list.getControl());
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(LabelProvider.createTextProvider(each -> Elements.name((EObject) each)));
        list.setInput(candidates);
        list.setCheckedElements(ticked.toArray());
        list.addCheckStateListener(event -> {
            if (!ticked.remove(event.getElement())) {
                ticked.add(event.getElement());
            }
        });
        return area;
    }
}
