package org.spanlife.ui.driver;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** A plug-in for tests, which plays the scenario named by DRIVER_SCENARIO in the folder DRIVER_FOLDER and ends the program. */
public final class Driver implements IStartup {
    @Override
    public void earlyStartup() {
        Thread.ofPlatform().start(() -> {
            try {
                String name = System.getenv("DRIVER_SCENARIO");
                Class<?> owner = Stream.of(
                                Scenarios.class,
                                Mishaps.class,
                                PluginUse.class,
                                Assessment.class,
                                Timings.class,
                                Tour.class)
                        .filter(each -> Stream.of(each.getDeclaredMethods())
                                .anyMatch(method -> method.getName().equals(name)))
                        .findFirst()
                        .orElse(Scenarios.class);
                owner.getDeclaredMethod(name)
                        .invoke(owner.getDeclaredConstructor(Path.class)
                                .newInstance(Path.of(System.getenv("DRIVER_FOLDER"))));
                System.out.println("scenario passed");
                PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
            } catch (ReflectiveOperationException e) {
                e.printStackTrace();
                Runtime.getRuntime().halt(3);
            }
        });
    }
}
