package org.spanlife.ui.driver;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** The scenarios of the benchmarks. */
final class Timings {
    private final Robot user = new Robot();
    private final Path folder;

    Timings(Path folder) {
        this.folder = folder;
    }

    /** Prints how long the window takes over each step in a model given on the command line. */
    void large() {
        user.atOnce(this::timeSteps);
    }

    private void timeSteps() {
        user.outline("Bridge");
        long opening = System.nanoTime();
        user.menu("File", "Close");
        user.menu(
                "File",
                "Open Recent",
                folder.toAbsolutePath().resolveSibling("large.bridge").toString());
        user.outline("Bridge");
        System.out.println("close and open\t" + (System.nanoTime() - opening) / 1_000_000);
        Map<String, Runnable> steps = new LinkedHashMap<>();
        steps.put("show the grid", () -> user.outline("Bridge", "Components"));
        steps.put("show a component", () -> user.outline("Bridge", "Components", "1 to", "C1"));
        steps.put("type a name", () -> user.type(user.field("name"), "C1 " + System.nanoTime()));
        steps.put("undo", () -> user.menu("Edit", "Undo"));
        steps.put("copy and paste", () -> List.of("Copy", "Paste").forEach(entry -> user.menu("Edit", entry)));
        steps.put("delete", () -> user.menu("Edit", "Delete"));
        for (int round = 0; round < 3; round++) {
            for (Map.Entry<String, Runnable> step : steps.entrySet()) {
                long start = System.nanoTime();
                step.getValue().run();
                user.start(() -> Display.getCurrent().update());
                System.out.println(step.getKey() + "\t" + (System.nanoTime() - start) / 1_000_000);
                LockSupport.parkNanos(600_000_000);
            }
        }
        user.menu("File", "Close");
        user.click("Don't Save");
    }

    /** Prints the time to the result of the model on the command line, and then to that after each of two changes of a price. */
    void priceChange() {
        for (String price : List.of("", "1000000", "2000000")) {
            user.tab("Model");
            if (!price.isEmpty()) {
                user.outline("Interventions", "");
                user.type(user.field("cost"), price);
            }
            user.outline("Studies", "");
            // A reader takes a few seconds over the last result, during which it is written to disk.
            LockSupport.parkNanos(4_000_000_000L);
            // The clock stops when the result is drawn, and not when it has been written to disk too.
            user.atOnce(() -> {
                long start = System.nanoTime();
                user.menu("Study", "Run");
                user.until(
                        "the new result",
                        () -> user.shows("What it rests on") && !user.shows("The model has changed since"));
                user.ask(() -> {
                    PlatformUI.getWorkbench().getDisplay().update();
                    return true;
                });
                System.out.println((price.isEmpty() ? "first run" : "with a new price") + "\t"
                        + (System.nanoTime() - start) / 1_000_000);
            });
        }
        user.menu("File", "Close");
        user.click("Don't Save");
    }

    /** Prints for each step in a large network the longest time for which the window did not answer. */
    void largeNetwork() {
        Path file = folder.toAbsolutePath().resolveSibling("large-network.bridge");
        user.see("Open a copy of an example");
        Display display = PlatformUI.getWorkbench().getDisplay();
        AtomicLong longest = new AtomicLong();
        Thread.ofPlatform().daemon().start(() -> {
            while (!PlatformUI.getWorkbench().isClosing()) {
                long start = System.nanoTime();
                display.syncExec(display::update);
                longest.accumulateAndGet(System.nanoTime() - start, Math::max);
                LockSupport.parkNanos(50_000_000);
            }
        });
        BiConsumer<String, Runnable> step = (name, work) -> {
            longest.set(0);
            work.run();
            LockSupport.parkNanos(500_000_000);
            user.ask(() -> true);
            System.out.println(name + "\t" + longest.get() / 1_000_000);
        };
        step.accept("open", () -> {
            user.start(() -> OpenModel.open(file));
            user.outline();
        });
        step.accept("show the bridges", () -> user.outline("Structures and data", ""));
        step.accept("edit", () -> user.type(user.field("leap"), "0.06"));
        step.accept("save", () -> user.menu("File", "Save"));
        step.accept("search", () -> {
            user.search("Find in the model", "road 24999");
            user.search("Find in the model", "");
        });
        step.accept("run", () -> user.menu("Study", "Run"));
        user.sections().forEach(section -> step.accept("show a section", () -> user.row(section, SWT.Selection)));
        user.row("Bridges", SWT.Selection);
        step.accept("filter", () -> user.search("Filter the rows", "road 7"));
        step.accept("close and open", () -> {
            user.menu("File", "Close");
            user.start(() -> OpenModel.open(file));
            user.tab("Results");
            user.sections();
        });
    }
}
