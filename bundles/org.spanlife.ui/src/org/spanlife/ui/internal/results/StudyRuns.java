package org.spanlife.ui.internal.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.model.study.Study;
import org.spanlife.core.result.Elevation;
import org.spanlife.core.result.Result;
import org.spanlife.core.run.Progress;
import org.spanlife.core.run.Run;
import org.spanlife.ui.internal.app.Ui;
import org.spanlife.ui.internal.document.Document;

/** Runs a document's studies as jobs, and keeps the last result of each. Listeners are called on the window's thread. */
public final class StudyRuns {
    private static final long REPORT_NANOS = 80_000_000;

    private final Document document;
    private final Map<Study, Running> running = new HashMap<>();
    private final SequencedMap<Study, Finished> finished = new LinkedHashMap<>();
    private final List<Runnable> listeners = new ArrayList<>();

    /** A result, and the state of the document that it belongs to. */
    record Finished(Result result, Object state) {}

    public StudyRuns(Document document) {
        this.document = document;
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    void start(Study study) {
        if (!running.containsKey(study)) {
            running.put(study, new Running(study));
            running.get(study).schedule();
            listeners.forEach(Runnable::run);
        }
    }

    public void cancelAll() {
        running.values().forEach(Job::cancel);
    }

    void close() {
        listeners.clear();
    }

    Optional<Running> running(Study study) {
        return Optional.ofNullable(running.get(study));
    }

    Optional<Finished> finished(Study study) {
        return Optional.ofNullable(finished.get(study));
    }

    public Optional<Elevation> latestElevation() {
        return latestDrawn().flatMap(StudyRuns::elevation);
    }

    public boolean isLatestStale() {
        return latestDrawn().filter(each -> each.state() != document.state()).isPresent();
    }

    private Optional<Finished> latestDrawn() {
        return finished.reversed().values().stream()
                .filter(each -> elevation(each).isPresent())
                .findFirst();
    }

    private static Optional<Elevation> elevation(Finished run) {
        return run.result().sections().stream()
                .flatMap(section -> section.blocks().stream())
                .filter(Elevation.class::isInstance)
                .map(Elevation.class::cast)
                .findFirst();
    }

    /** One study under way. */
    final class Running extends Job {
        volatile String activity = "Preparing";
        volatile double share;
        private final Study study;
        private volatile Finished outcome;
        private volatile long lastReport;

        Running(Study study) {
            super(Elements.name(study));
            this.study = study;
            // A job cancelled before it starts never runs, but its end is still announced.
            addJobChangeListener(new JobChangeAdapter() {
                @Override
                public void done(IJobChangeEvent event) {
                    Ui.later(Running.this::finish);
                }
            });
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            Map.Entry<Run, Object> prepared = document.read(() -> study.eContainer() == null
                    ? null
                    : Map.entry(Ui.engine().prepare(study, document.model().getSeed()), document.state()));
            try {
                outcome = prepared == null
                        ? null
                        : new Finished(
                                prepared.getKey().compute(Runtime.getRuntime().availableProcessors(), new Progress() {
                                    @Override
                                    public void report(String doing, double done) {
                                        activity = doing;
                                        share = done;
                                        if (System.nanoTime() - lastReport > REPORT_NANOS) {
                                            lastReport = System.nanoTime();
                                            Ui.later(() -> listeners.forEach(Runnable::run));
                                        }
                                    }

                                    @Override
                                    public boolean isCancelled() {
                                        return monitor.isCanceled();
                                    }
                                }),
                                prepared.getValue());
                return Status.OK_STATUS;
            } catch (CancellationException e) {
                return Status.CANCEL_STATUS;
            }
        }

        private void finish() {
            running.remove(study);
            if (outcome != null) {
                finished.putLast(study, outcome);
            }
            listeners.forEach(Runnable::run);
        }
    }
}
