package org.spanlife.ui.internal.app;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.spanlife.core.storage.UserFolder;
import org.spanlife.ui.internal.document.Document;
import org.spanlife.ui.internal.editor.ModelEditor;

/** Starts the workbench, and opens the model named by the system property {@code spanlife.open}. */
public final class Application implements IApplication {
    private static final int MOST_WINDOWS = 50;
    static final String REOPENED = "spanlife.reopen";
    private static List<Path> reopened = List.of();
    private static boolean restarting;

    /** Closes the workbench, if the user agrees to that, and starts another with the same models. */
    static void restart() {
        List<Document> open = Stream.concat(
                        Stream.of(Ui.page().getEditorReferences())
                                .map(reference -> reference.getEditor(false))
                                .filter(ModelEditor.class::isInstance)
                                .map(ModelEditor.class::cast),
                        ModelEditor.active().stream())
                .map(ModelEditor::document)
                .toList();
        restarting = PlatformUI.getWorkbench().close();
        reopened = open.stream().flatMap(each -> each.file().stream()).toList();
    }

    private static void startAgain() throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        if (Platform.OS.isMac()) {
            command.add("-XstartOnFirstThread");
        }
        command.add("-D" + REOPENED + "="
                + reopened.stream().map(file -> file.toUri().toString()).collect(Collectors.joining(" ")));
        command.addAll(List.of("-jar", System.getProperty("java.class.path"), "gui"));
        if (Boolean.getBoolean("spanlife.noCache")) {
            command.add("--no-cache");
        }

        Platform.getInstanceLocation().release();
        new ProcessBuilder(command).inheritIO().start();
    }

    @Override
    public Object start(IApplicationContext context) throws IOException, BundleException, InterruptedException {
        lockWorkspace();
        // Only the workbench needs these, so the other commands do not pay for starting them.
        for (String name : List.of(
                "org.apache.aries.spifly.dynamic.bundle", "org.apache.felix.scr", "org.eclipse.equinox.event")) {
            Platform.getBundle(name).start(Bundle.START_TRANSIENT);
        }
        // The workbench saves its layout every few minutes. After a crash that would bring back tabs without their
        // models.
        System.setProperty("clearPersistedState", "true");
        Display.setAppName(Ui.productName());
        Display display = PlatformUI.createDisplay();
        try {
            int outcome = PlatformUI.createAndRunWorkbench(display, new Advisor());
            Background.finishWriting();
            if (restarting) {
                startAgain();
            }
            return outcome == PlatformUI.RETURN_UNSTARTABLE ? 1 : 0;
        } finally {
            display.dispose();
        }
    }

    /** Each running workbench has a workspace of its own, so none takes another's recovery copies for a crash. */
    private static void lockWorkspace() throws IOException {
        for (int number = 1;
                number <= MOST_WINDOWS && !Platform.getInstanceLocation().isSet();
                number++) {
            Path folder = Files.createDirectories(UserFolder.path().resolve("workspace-" + number));
            // Eclipse wants the path as it is, without the escapes of a URI.
            URL location = folder.toFile().toURL();
            Platform.getInstanceLocation().set(location, true);
        }
    }

    @Override
    public void stop() {
        PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
}
