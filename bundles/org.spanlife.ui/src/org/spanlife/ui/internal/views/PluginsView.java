package org.spanlife.ui.internal.views;

import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.spanlife.core.BadInputException;
import org.spanlife.core.result.Provenance;
import org.spanlife.install.UserPlugins;
import org.spanlife.ui.internal.app.Ui;
import org.spanlife.ui.internal.app.Widgets;
import org.spanlife.ui.internal.results.TableView;

/** The contributions, and why any failed. */
public final class PluginsView extends ViewPart {
    public static final String ID = "org.spanlife.ui.plugins";

    private TableView table;

    @Override
    public void createPartControl(Composite parent) {
        Composite panel = Widgets.panel(parent, 2);
        table = new TableView(
                panel,
                Ui.engine()
                        .contributions()
                        .list()
                        .build("", new Provenance("", 0, "", List.of()))
                        .table("contributions"),
                true);
        Composite buttons = Widgets.panel(panel, 1);
        GridDataFactory.fillDefaults().applyTo(buttons);
        GridLayoutFactory.swtDefaults().applyTo(buttons);
        GridDataFactory.fillDefaults()
                .applyTo(Widgets.button(
                        buttons,
                        "Install…",
                        () -> Ui.chooseFiles(
                                        "A bundle, a zipped p2 repository, or the artifacts.jar of one",
                                        "*.jar;*.zip;artifacts.xml")
                                .forEach(file -> confirm(UserPlugins.install(
                                                file.getFileName().toString().startsWith("artifacts.")
                                                        ? file.getParent()
                                                        : file)
                                        + " is installed."))));
        GridDataFactory.fillDefaults().applyTo(Widgets.button(buttons, "Remove…", () -> {
            if (UserPlugins.ids().isEmpty()) {
                throw new BadInputException("You have installed no plug-in. Those of the product cannot be removed.");
            }
            Widgets.popUp(
                    buttons,
                    UserPlugins.ids().stream()
                            .map(id -> Ui.action(id, () -> {
                                UserPlugins.remove(id);
                                confirm(id + " is removed.");
                            }))
                            .toList());
        }));
    }

    private static void confirm(String change) {
        MessageDialog.openInformation(
                Ui.shell(), "Plug-ins", change + " This takes effect when " + Ui.productName() + " is next started.");
    }

    @Override
    public void setFocus() {
        table.widget().setFocus();
    }
}
