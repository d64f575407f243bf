package org.spanlife.ui.driver;

import java.nio.file.Path;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** A plug-in for tests, which plays the scenario named by DRIVER_SCENARIO in the folder DRIVER_FOLDER and ends the program. */
public final class Driver implements IStartup {
    @Override
    public void earlyStartup() {
        Thread.ofPlatform().start(() -> {
            try {
                Scenarios.class
                        .getDeclaredMethod(System.getenv("DRIVER_SCENARIO"))
                        .invoke(new Scenarios(Path.of(System.getenv("DRIVER_FOLDER"))));
                System.out.println("scenario passed");
                PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
            } catch (ReflectiveOperationException e) {
                e.printStackTrace();
                Runtime.getRuntime().halt(3);
            }
        });
    }
}
