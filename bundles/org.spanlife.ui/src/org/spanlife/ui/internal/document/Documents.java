package org.spanlife.ui.internal.document;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.spanlife.core.storage.ModelFiles;
import org.spanlife.ui.internal.app.NamedInput;
import org.spanlife.ui.internal.app.RecentFiles;
import org.spanlife.ui.internal.app.Ui;
import org.spanlife.ui.internal.editor.ModelEditor;

/** Opens models in editors. */
public final class Documents {
    private Documents() {}

    public static void browse() {
        Ui.chooseFiles("Open a model", "*.bridge", "*").forEach(Documents::open);
    }

    /** Opens a file, or brings its editor forward. */
    public static void open(Path file) {
        Optional<Path> wanted = Optional.of(file.toAbsolutePath().normalize());
        Stream.of(Ui.page().getEditorReferences())
                .map(reference -> reference.getEditor(false))
                .filter(editor -> editor instanceof ModelEditor open
                        && open.document().file().equals(wanted))
                .findFirst()
                .ifPresentOrElse(
                        Ui.page()::activate,
                        () -> Ui.attempt(() -> {
                            show(new Document(ModelFiles.load(file), file));
                            RecentFiles.add(wanted.orElseThrow());
                        }));
    }

    public static ModelEditor show(Document document) {
        return (ModelEditor) Ui.openEditor(new NamedInput<>(document.title(), document), ModelEditor.ID);
    }

    public static Path withExtension(Path file) {
        return String.valueOf(file.getFileName()).endsWith(".bridge")
                ? file
                : file.resolveSibling(file.getFileName() + ".bridge");
    }
}
