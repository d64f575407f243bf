package org.spanlife.ui.internal.start;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.spanlife.core.model.base.BasePackage;
import org.spanlife.core.model.bridge.BridgePackage;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.ui.internal.app.RecentFiles;
import org.spanlife.ui.internal.app.Ui;
import org.spanlife.ui.internal.app.Widgets;
import org.spanlife.ui.internal.document.Document;
import org.spanlife.ui.internal.document.Documents;
import org.spanlife.ui.internal.forms.FieldList;

/** Asks for the few facts that make a bridge the user's own, and saves a model that runs with assumed values for the rest. */
public final class NewBridgeWizard extends Wizard {
    private final Model model = Examples.read(NewBridgeWizard.class.getResource("new.bridge"));
    private final Document draft = new Document(model, null);
    private Text location;

    public static void open() {
        NewBridgeWizard wizard = new NewBridgeWizard();
        WizardDialog dialog = new WizardDialog(Ui.shell(), wizard);
        dialog.setPageSize(680, 500);
        dialog.setHelpAvailable(false);
        dialog.open();
        wizard.draft.close();
    }

    @Override
    public void addPages() {
        setWindowTitle("New Bridge");
        addPage(new WizardPage("bridge", "A new bridge", null) {
            @Override
            public void createControl(Composite parent) {
                setDescription(
                        "The model starts with one component, two interventions and a study. Their figures are assumed: replace them.");
                Composite page = Widgets.page(parent);
                FieldList fields = new FieldList(page, draft, _ -> {});
                fields.add(model, BasePackage.Literals.NAMED__NAME);
                fields.add(model.getBridge(), BridgePackage.Literals.BRIDGE__SPANS);
                fields.add(model.getBridge(), BridgePackage.Literals.BRIDGE__SERVICE_LIFE);
                fields.add(model.getBridge(), BridgePackage.Literals.BRIDGE__TARGET_BETA);
                fields.add(model, BridgePackage.Literals.MODEL__CURRENCY);
                Composite row = Widgets.panel(page, 3);
                GridDataFactory.swtDefaults()
                        .hint(FieldList.LABEL_WIDTH, SWT.DEFAULT)
                        .applyTo(Widgets.label(row, "Save as", "plain"));
                location = new Text(row, SWT.BORDER);
                GridDataFactory.fillDefaults()
                        .grab(true, false)
                        .hint(100, SWT.DEFAULT)
                        .applyTo(location);
                location.setText(
                        RecentFiles.folder().resolve("new-bridge.bridge").toString());
                Widgets.button(
                        row,
                        "Browse…",
                        () -> Ui.chooseTarget("Save the model as", "new-bridge.bridge")
                                .ifPresent(file -> location.setText(file.toString())));
                draft.onChange(page, () -> setPageComplete(draft.problems().isEmpty()));
                setControl(page.getParent());
            }
        });
    }

    @Override
    public boolean performFinish() {
        Path file;
        try {
            file = Documents.withExtension(Path.of(location.getText().strip()));
        } catch (InvalidPathException e) {
            MessageDialog.openError(getShell(), "New Bridge", "That is no file name: " + e.getReason());
            return false;
        }
        if (Files.exists(file) && Ui.ask("Replace the file?", file + " exists.", "Cancel", "Replace") != 1) {
            return false;
        }
        draft.change(
                "Name the bridge", model.getBridge(), () -> model.getBridge().setName(model.getName()));
        return Ui.attempt(() -> {
            draft.saveAs(file);
            Documents.open(file);
        });
    }
}
