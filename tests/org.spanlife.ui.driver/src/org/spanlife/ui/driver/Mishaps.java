package org.spanlife.ui.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.spanlife.core.model.intervention.impl.MaterialImpl;

/** Faults in the program and crashes, after which no edit may be lost. */
final class Mishaps extends OwnBridge {
    Mishaps(Path folder) {
        super(folder);
    }

    void fail() throws IOException {
        create();
        Files.writeString(OpenModel.recoveryFolder(), "in the way");
        user.type(user.field("serviceLife"), "70");
        user.see("No recovery copy could be written");
        Files.delete(OpenModel.recoveryFolder());
        expectShown(
                "a job's fault",
                fault ->
                        Job.create("Some job", (ICoreRunnable) _ -> fault.run()).schedule());
        user.provoke(() -> {
            Job.create("Some job", (IJobFunction) _ -> Status.error("a job's refusal"))
                    .schedule();
            user.see("a job's refusal");
            user.click("Close");
        });
        expectShown("a thread's fault", fault -> Thread.ofPlatform().start(fault));
        expectShown("a listener's fault", user::start);
        expectShown("a check's fault", fault -> {
            user.start(() -> OpenModel.model().getMaterials().add(new MaterialImpl() {
                @Override
                public EClass eClass() {
                    if (StackWalker.getInstance()
                            .walk(frames -> frames.anyMatch(
                                    frame -> frame.getMethodName().equals("validate")))) {
                        fault.run();
                    }
                    return super.eClass();
                }
            }));
            user.type(user.field("serviceLife"), "71");
        });
        user.row("cannot be checked", SWT.Selection);
        Robot.require(
                OpenModel.recoveryCopies().getFirst().contains("serviceLife=\"71\""),
                "a copy despite the failed check");
        user.start(() -> OpenModel.model().getMaterials().removeLast());
        user.menu("File", "Save");
    }

    private void expectShown(String message, Consumer<Runnable> way) {
        user.provoke(() -> {
            way.accept(() -> {
                throw new IllegalStateException(message);
            });
            user.see("IllegalStateException: " + message);
            user.click("Close");
        });
    }

    void crash() {
        create();
        user.type(user.field("serviceLife"), "77");
        Robot.require(OpenModel.recoveryCopies().size() == 1, "a recovery copy");
        // The workbench saves its layout every few minutes, so a crash usually leaves one behind.
        Stream.of(Job.getJobManager().find(null))
                .filter(job -> job.getName().contains("Auto-Save"))
                .forEach(Job::wakeUp);
        Path layout =
                OpenModel.recoveryFolder().resolveSibling(".metadata/.plugins/org.eclipse.e4.workbench/workbench.xmi");
        user.until(
                "the saved layout",
                () -> Files.exists(layout) && OpenModel.read(layout).strip().endsWith("Application>"));
        Runtime.getRuntime().halt(9);
    }

    void recover() {
        user.click("Recover");
        user.outline("长江大桥");
        user.require(
                "no tab from before the crash",
                () -> user.visible(CTabFolder.class)
                                .flatMap(tabs -> Stream.of(tabs.getItems()))
                                .filter(tab -> tab.getText().endsWith(".bridge")
                                        || tab.getText().equals("Welcome"))
                                .count()
                        == 2);
        expect("serviceLife", "77");
        user.until("the file as it was", () -> saved().contains("serviceLife=\"100\""));
        user.menu("File", "Save");
        user.until("the recovered edit in the file", () -> saved().contains("serviceLife=\"77\""));
    }
}
