package org.spanlife.ui.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Control;

/** The steps that scenarios on a bridge of the user's own share. */
abstract class OwnBridge {
    final Robot user = new Robot();
    final Path folder;
    final Path file;

    OwnBridge(Path folder) {
        this.folder = folder;
        file = folder.resolve("新 桥.bridge");
    }

    String saved() {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            return "";
        }
    }

    void expect(String field, String text) {
        Control control = user.field(field);
        user.until(field + " = " + text, () -> Robot.textOf(control).equals(text));
    }

    void create() {
        user.click("New bridge…");
        user.choose("template", "One component");
        user.type(user.field("name"), "长江大桥");
        user.type(user.field("file"), file.toString());
        user.click("Finish");
        user.outline("长江大桥");
    }
}
