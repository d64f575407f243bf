package org.spanlife.ui.internal.app;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;

/** A queue of work off the window's thread, which is done in order. */
public final class Background implements ISchedulingRule {
    /** Time for the window to draw what it has just been given. */
    private static final long DRAWING_MILLIS = 250;

    private static final Object WRITING = new Object();

    /** Hands the outcome to the window's thread. */
    public <T> void add(String name, Supplier<T> work, Consumer<T> then) {
        job(name, this, work, then).schedule();
    }

    /** The same for writing a file, which lets the window draw first, and which {@link #finishWriting} waits for. */
    public <T> void write(String name, Supplier<T> work, Consumer<T> then) {
        job(name, WRITING, work, then).schedule(DRAWING_MILLIS);
    }

    static void finishWriting() throws InterruptedException {
        Job.getJobManager().join(WRITING, null);
    }

    private <T> Job job(String name, Object family, Supplier<T> work, Consumer<T> then) {
        Job job = new Job(name) {
            @Override
            public boolean belongsTo(Object asked) {
                return asked == family;
            }

            @Override
            protected IStatus run(IProgressMonitor monitor) {
                T outcome = work.get();
                Ui.later(() -> then.accept(outcome));
                return Status.OK_STATUS;
            }
        };
        job.setSystem(true);
        job.setRule(this);
        return job;
    }

    /** Waits for work. If it is long, the window goes on painting meanwhile, and takes no input. */
    public static <T> T await(boolean isLong, Supplier<T> work) {
        if (!isLong) {
            return work.get();
        }
        AtomicReference<T> outcome = new AtomicReference<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(_ -> outcome.set(work.get()));
        } catch (InvocationTargetException | InterruptedException e) {
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        }
        return outcome.get();
    }

    @Override
    public boolean contains(ISchedulingRule rule) {
        return rule == this;
    }

    @Override
    public boolean isConflicting(ISchedulingRule rule) {
        return rule == this;
    }
}
