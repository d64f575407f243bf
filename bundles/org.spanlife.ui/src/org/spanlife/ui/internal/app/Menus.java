package org.spanlife.ui.internal.app;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.spanlife.core.contribution.ExtensionPoint;
import org.spanlife.core.run.Engine;
import org.spanlife.core.storage.UserFolder;
import org.spanlife.ui.internal.document.Documents;
import org.spanlife.ui.internal.editor.ModelEditor;
import org.spanlife.ui.internal.start.ImportDialog;
import org.spanlife.ui.internal.start.NewBridgeWizard;
import org.spanlife.ui.internal.start.WelcomePage;
import org.spanlife.ui.internal.views.PluginsView;
import org.spanlife.ui.internal.views.ProblemsView;

/** The menu bar. Its own commands get their keys from plugin.xml. */
final class Menus extends ActionBarAdvisor {
    private IWorkbenchWindow window;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void makeActions(IWorkbenchWindow owner) {
        window = owner;
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        MenuManager file = new MenuManager("&File", "file");
        file.add(command("new", "&New Bridge…", NewBridgeWizard::open));
        file.add(command("open", "&Open…", Documents::browse));
        file.add(changing(
                "Open &Recent",
                () -> RecentFiles.list().stream()
                        .map(path -> Ui.action(path.toString().replace("&", "&&") + "\t", () -> Documents.open(path)))
                        .toList()));
        file.add(changing(
                "&Import",
                () -> Ui.engine().contributions().at(ExtensionPoint.IMPORTERS).stream()
                        .map(each -> Ui.action(each.declaration().name() + "…", () -> ImportDialog.open(each)))
                        .toList()));
        standard(file, ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.CLOSE);
        standard(file, ActionFactory.QUIT);
        MenuManager edit = new MenuManager("&Edit", "edit");
        standard(edit, ActionFactory.UNDO, ActionFactory.REDO);
        standard(
                edit,
                ActionFactory.CUT,
                ActionFactory.COPY,
                ActionFactory.PASTE,
                ActionFactory.DELETE,
                ActionFactory.SELECT_ALL);
        MenuManager study = new MenuManager("&Study", "study");
        study.add(command("run", "&Run", () -> ModelEditor.active().ifPresent(ModelEditor::runStudy)));
        study.add(Ui.action(
                "&Cancel",
                () -> ModelEditor.active().ifPresent(editor -> editor.runs().cancelAll())));
        MenuManager view = new MenuManager("&View", "view");
        view.add(Ui.action("&Welcome", WelcomePage::show));
        view.add(Ui.action("&Problems", () -> Ui.showView(ProblemsView.ID)));
        view.add(Ui.action("Plug-&ins", () -> Ui.showView(PluginsView.ID)));
        view.add(new Separator());
        view.add(Ui.action("&Light Theme", () -> Theme.choose(false)));
        view.add(Ui.action("&Dark Theme", () -> Theme.choose(true)));
        MenuManager help = new MenuManager("&Help", "help");
        help.add(Ui.action(
                "&About",
                () -> MessageDialog.openInformation(
                        Ui.shell(),
                        "About " + Ui.productName(),
                        "Life-cycle engineering of bridges, on Spanlife " + Engine.VERSION
                                + ".\n\nSettings, plug-ins and recovery copies are in " + UserFolder.path())));
        List.of(file, edit, study, view, help).forEach(bar::add);
    }

    private void standard(MenuManager menu, ActionFactory... factories) {
        menu.add(new Separator());
        for (ActionFactory factory : factories) {
            IAction action = factory.create(window);
            register(action);
            menu.add(action);
        }
    }

    private IAction command(String id, String label, Runnable work) {
        IAction action = Ui.action(label, work);
        action.setId(id);
        action.setActionDefinitionId("org.spanlife.ui." + id);
        register(action);
        return action;
    }

    /** A submenu whose entries are made each time that it opens. */
    private static MenuManager changing(String label, Supplier<List<IAction>> entries) {
        MenuManager menu = new MenuManager(label);
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(_ -> {
            entries.get().forEach(menu::add);
            if (menu.isEmpty()) {
                IAction none = Ui.action("None", () -> {});
                none.setEnabled(false);
                menu.add(none);
            }
        });
        return menu;
    }
}
