package org.spanlife.ui.driver;

import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;

/** Saves a picture of each page of each model in the folder, for a person to look through. Studies with no kept result are run. */
final class Tour {
    private final Robot user = new Robot();
    private final Path folder;
    private int count;

    Tour(Path folder) {
        this.folder = folder;
    }

    void tour() {
        user.see("Open a copy of an example");
        user.start(() -> OpenModel.page().getWorkbenchWindow().getShell().setMaximized(true));
        for (String name : Stream.of(folder.toFile().list())
                .filter(each -> each.endsWith(".bridge"))
                .sorted()
                .toList()) {
            user.start(() -> OpenModel.open(folder.resolve(name)));
            user.tab("Results");
            Combo studies =
                    user.await("the studies", () -> user.visible(Combo.class).findFirst());
            for (int study = 0; study < user.ask(studies::getItemCount); study++) {
                user.choose(studies, study);
                if (user.ask(() -> user.shows("No result yet"))) {
                    user.click("Run");
                }
                user.sections().stream()
                        .filter(section -> !section.equals("Provenance"))
                        .forEach(section -> {
                            user.row(section, SWT.Selection);
                            picture(name);
                        });
            }
            user.tab("Model");
            picture(name);
            user.menu("File", "Close");
        }
    }

    private void picture(String model) {
        LockSupport.parkNanos(150_000_000);
        user.start(() -> {
            Shell shell = OpenModel.page().getWorkbenchWindow().getShell();
            Image image = new Image(shell.getDisplay(), shell.getClientArea().width, shell.getClientArea().height);
            GC screen = new GC(shell);
            screen.copyArea(image, 0, 0);
            screen.dispose();
            ImageLoader writer = new ImageLoader();
            writer.data = new ImageData[] {image.getImageData(shell.getMonitor().getZoom())};
            writer.save(folder.resolve("%03d-%s.jpg".formatted(++count, model)).toString(), SWT.IMAGE_JPEG);
            image.dispose();
        });
    }
}
