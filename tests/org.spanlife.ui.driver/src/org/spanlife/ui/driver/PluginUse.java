package org.spanlife.ui.driver;

import java.nio.file.Path;

/** Work with the example plug-in, and on its models without it. */
final class PluginUse extends OwnBridge {
    PluginUse(Path folder) {
        super(folder);
    }

    void findPluginSettings() {
        user.outline("Calculators", "Design and supervision");
        expect("share", "12");
        user.see("The share of the cost of each job.");
    }

    void usePluginsAdditions() {
        findPluginSettings();
        user.outline("Random variables", "R");
        user.menu("Edit", "Mark as Surveyed");
        expect("source", "Survey on site");
        user.menu("Edit", "Undo");
        user.menu("View", "Used By");
        user.start(() -> OpenModel.page().activate(OpenModel.editor()));
        user.outline("Interventions", "");
        user.see("Used by Component");
    }

    void saveWithoutPlugin() {
        user.outline("One cable");
        user.type(user.field("serviceLife"), "90");
        user.menu("File", "Save");
        user.type(user.field("serviceLife"), "100");
        user.menu("File", "Save");
        user.until("a saved model", () -> !OpenModel.editor().isDirty());
    }
}
