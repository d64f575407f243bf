package org.spanlife.ui.internal.start;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.spanlife.core.contribution.Contributed;
import org.spanlife.core.contribution.ExtensionPoint;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.meta.Fields;
import org.spanlife.core.model.base.BasePackage;
import org.spanlife.core.model.bridge.BridgePackage;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.model.study.StudyPackage;
import org.spanlife.core.model.study.TemplateSettings;
import org.spanlife.core.storage.ModelFiles;
import org.spanlife.core.validation.Problem;
import org.spanlife.ui.internal.app.RecentFiles;
import org.spanlife.ui.internal.app.Ui;
import org.spanlife.ui.internal.app.Widgets;
import org.spanlife.ui.internal.document.Document;
import org.spanlife.ui.internal.document.Documents;
import org.spanlife.ui.internal.forms.FieldList;

/** Asks for the few facts that make a bridge the user's own, and saves a model that runs with assumed values for the rest. */
public final class NewBridgeWizard extends Wizard {
    private static final Set<String> FIRST = Set.of("name", "spans", "width", "opened", "exposure");
    private static final String SIMPLE = "One component with a stated β";

    private final Model simple = Examples.read(NewBridgeWizard.class.getResource("new.bridge"));
    private final Document draft = new Document(simple, null);
    private final List<Contributed> templates = Ui.engine().contributions().at(ExtensionPoint.TEMPLATES).stream()
            .filter(each -> each.failure().isEmpty())
            .toList();
    private Optional<TemplateSettings> settings = Optional.empty();
    private WizardPage page;
    private FieldList fields;
    private Text location;
    private String proposed = "";

    public static void open() {
        NewBridgeWizard wizard = new NewBridgeWizard();
        WizardDialog dialog = new WizardDialog(Ui.shell(), wizard);
        dialog.setPageSize(720, 640);
        dialog.setHelpAvailable(false);
        dialog.open();
        wizard.draft.close();
    }

    @Override
    public void addPages() {
        setWindowTitle("New Bridge");
        page = new WizardPage("bridge", "A new bridge", null) {
            @Override
            public void createControl(Composite parent) {
                setControl(create(parent));
            }
        };
        page.setDescription(
                "The model runs at once. All that is not asked here is assumed: replace it with the bridge's own figures.");
        addPage(page);
    }

    private static Composite row(Composite parent, String label) {
        Composite row = Widgets.panel(parent, 3);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(18, 6)
                .spacing(8, 0)
                .applyTo(row);
        GridDataFactory.swtDefaults()
                .hint(FieldList.LABEL_WIDTH, SWT.DEFAULT)
                .applyTo(Widgets.label(row, label, "plain"));
        return row;
    }

    private Control create(Composite parent) {
        Composite all = Widgets.panel(parent, 1);
        Combo kind = Widgets.dropDown(row(all, "Kind of bridge"), 320);
        kind.setData("field", "template");
        kind.setItems(
                Stream.concat(templates.stream().map(each -> each.declaration().name()), Stream.of(SIMPLE))
                        .toArray(String[]::new));
        Composite form = Widgets.page(all);
        GridDataFactory.fillDefaults().grab(true, true).hint(600, 300).applyTo(form.getParent());
        Composite row = row(all, "Save as");
        location = new Text(row, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(location);
        propose();
        location.setData("field", "file");
        Widgets.button(
                row,
                "Browse…",
                () -> Ui.chooseTarget("Save the model as", "new-bridge.bridge")
                        .ifPresent(file -> location.setText(file.toString())));
        kind.addListener(SWT.Selection, _ -> choose(kind.getSelectionIndex(), form));
        kind.select(0);
        choose(0, form);
        draft.onChange(all, this::propose);
        draft.onChange(all, this::explain);
        location.addListener(SWT.Modify, _ -> explain());
        return all;
    }

    /** The file is named after the bridge, until the user names another. */
    private void propose() {
        if (location.getText().equals(proposed)) {
            String name = settings.isPresent() ? settings.get().getName() : simple.getName();
            proposed = new File(
                            RecentFiles.folder().toFile(),
                            Elements.freshId(name == null || name.isBlank() ? "new-bridge" : name, new HashSet<>())
                                    + ".bridge")
                    .getPath();
            location.setText(proposed);
        }
    }

    private void choose(int index, Composite form) {
        Widgets.clear(form);
        fields = new FieldList(form, draft, _ -> {});
        Optional<TemplateSettings> before = settings;
        settings = templates.stream().skip(index).findFirst().map(each -> (TemplateSettings) Ui.engine()
                .contributions()
                .newSettings(ExtensionPoint.TEMPLATES, each.declaration().id()));
        settings.ifPresentOrElse(
                own -> {
                    before.ifPresent(old -> StudyPackage.Literals.TEMPLATE_SETTINGS.getEStructuralFeatures().stream()
                            .filter(old::eIsSet)
                            .forEach(field -> own.eSet(field, old.eGet(field))));
                    // Only what is in a resource can be edited.
                    new ResourceImpl().getContents().add(own);
                    FieldList.shown(own).stream()
                            .filter(field -> field != BasePackage.Literals.METHOD__METHOD
                                    && field != StudyPackage.Literals.TEMPLATE_SETTINGS__AGE)
                            .sorted(Comparator.comparing(field -> !FIRST.contains(field.getName())))
                            .forEach(field -> fields.add(own, field));
                },
                () -> {
                    fields.add(simple, BasePackage.Literals.NAMED__NAME);
                    Stream.of(
                                    BridgePackage.Literals.BRIDGE__SPANS,
                                    BridgePackage.Literals.BRIDGE__SERVICE_LIFE,
                                    BridgePackage.Literals.BRIDGE__TARGET_BETA)
                            .forEach(field -> fields.add(simple.getBridge(), field));
                    fields.add(simple, BridgePackage.Literals.MODEL__CURRENCY);
                    fields.focus(simple, Optional.empty());
                });
        Widgets.reflow(form);
        explain();
    }

    private void explain() {
        Optional<String> obstacle = obstacle();
        page.setErrorMessage(obstacle.orElse(null));
        page.setPageComplete(obstacle.isEmpty());
    }

    /** What stands in the way of Finish. The model is small, so it is checked at once and the answer is never stale. */
    private Optional<String> obstacle() {
        return fields.objection()
                .or(() -> draft.read(() -> Ui.engine().validate(simple)).stream()
                        .filter(problem -> settings.isEmpty() && problem.severity() == Problem.Severity.ERROR)
                        .findFirst()
                        .map(problem -> problem.field()
                                        .map(field -> Fields.label(field) + ": ")
                                        .orElse("")
                                + problem.message()))
                .or(this::obstacleToSaving);
    }

    private Optional<String> obstacleToSaving() {
        try {
            Path typed = Path.of(location.getText().strip());
            if (Files.isDirectory(typed)) {
                return Optional.of("Save as: give the name of a file");
            }
            return Optional.of(typed.toAbsolutePath().getParent())
                    .filter(folder -> !Files.isDirectory(folder))
                    .map(folder -> "Save as: there is no folder " + folder);
        } catch (InvalidPathException e) {
            return Optional.of("Save as: that is no file name: " + e.getReason());
        }
    }

    @Override
    public boolean performFinish() {
        Path file = Documents.withExtension(Path.of(location.getText().strip()));
        if (Files.exists(file) && Ui.ask("Replace the file?", file + " exists.", "Cancel", "Replace") != 1) {
            return false;
        }
        draft.change(
                "Name the bridge", simple.getBridge(), () -> simple.getBridge().setName(simple.getName()));
        return Ui.attempt(() -> {
            settings.ifPresentOrElse(own -> ModelFiles.save(Ui.engine().make(own), file), () -> draft.saveAs(file));
            Documents.open(file);
        });
    }
}
