package org.spanlife.ui.internal.start;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.spanlife.ui.internal.app.NamedInput;
import org.spanlife.ui.internal.app.RecentFiles;
import org.spanlife.ui.internal.app.Ui;
import org.spanlife.ui.internal.app.Widgets;
import org.spanlife.ui.internal.document.Document;
import org.spanlife.ui.internal.document.Documents;

/** The first page: start a bridge, open one, or try an example. */
public final class WelcomePage extends EditorPart {
    private Composite page;
    private Composite recent;

    public static void show() {
        Ui.openEditor(new NamedInput<>("Welcome", ""), "org.spanlife.ui.welcome");
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        page = Widgets.page(parent);
        GridLayoutFactory.fillDefaults().margins(48, 28).spacing(8, 12).applyTo(page);
        Widgets.heading(page, Ui.productName(), 12);
        Widgets.text(
                page,
                "How safe does a bridge stay over its life, and which work, when, gives the most safety for the least money and harm?",
                "help");
        Composite columns = Widgets.panel(page, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(48, 0)
                .margins(0, 12)
                .applyTo(columns);
        Composite start = Widgets.panel(columns, 1);
        GridDataFactory.fillDefaults().hint(260, SWT.DEFAULT).applyTo(start);
        Widgets.heading(start, "Start", 3);
        Widgets.link(start, "New bridge…", NewBridgeWizard::open);
        Widgets.link(start, "Open a model…", Documents::browse);
        recent = Widgets.panel(start, 1);
        Composite examples = Widgets.panel(columns, 1);
        Widgets.heading(examples, "Open a copy of an example", 3);
        for (Examples.Example example : Examples.all()) {
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                    .indent(0, 6)
                    .applyTo(Widgets.link(
                            examples, example.title(), () -> Documents.show(new Document(example.load(), null))));
            Widgets.text(examples, example.summary(), "help");
        }
    }

    @Override
    public void setFocus() {
        Widgets.clear(recent);
        if (!RecentFiles.list().isEmpty()) {
            ((GridData) Widgets.heading(recent, "Recent", 3).getLayoutData()).verticalIndent = 20;
        }
        RecentFiles.list()
                .forEach(file -> Widgets.link(recent, file.getFileName().toString(), () -> Documents.open(file))
                        .setToolTipText(file.toString()));
        Widgets.reflow(page);
        page.forceFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // Never dirty.
    }

    @Override
    public void doSaveAs() {
        // Not allowed.
    }
}
