package org.spanlife.ui.internal.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.model.bridge.Bridge;
import org.spanlife.core.model.component.Component;
import org.spanlife.core.model.study.Study;
import org.spanlife.core.result.Drawing;
import org.spanlife.core.result.Elevation;
import org.spanlife.core.result.Result;
import org.spanlife.core.run.Engine;
import org.spanlife.core.run.Progress;
import org.spanlife.core.run.Run;
import org.spanlife.core.storage.ModelFiles;
import org.spanlife.ui.internal.app.Background;
import org.spanlife.ui.internal.app.Ui;
import org.spanlife.ui.internal.document.Document;

/** Runs a document's studies as jobs, and keeps the last two results of each. Listeners are called on the window's thread. */
public final class StudyRuns {
    private static final long REPORT_NANOS = 80_000_000;

    private final Document document;
    private final Map<Study, Running> running = new HashMap<>();
    private final SequencedMap<Study, Finished> finished = new LinkedHashMap<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private final Map<Study, Result> earlier = new HashMap<>();
    private final Set<Study> held = new HashSet<>();
    private final Background files = new Background();
    private Optional<Path> keptAt = Optional.empty();
    private String unkept = "";
    private int revision;

    /** A result, and the state of the document that it belongs to. */
    record Finished(Result result, Object state) {}

    public StudyRuns(Document document) {
        this.document = document;
    }

    /** Brings back the results that are kept beside the model's file. */
    public void restore() {
        keptAt = document.file();
        Object opened = document.state();
        Map<Study, String> ids =
                document.model().getStudies().stream().collect(Collectors.toMap(study -> study, Study::getId));
        keptAt.map(KeptResults::new)
                .ifPresent(kept -> ids.forEach((study, id) -> files.add(
                        "Reading results",
                        () -> kept.read(id, false).map(last -> {
                            boolean fresh = last.provenance().spanlifeVersion().equals(Engine.VERSION)
                                    && document.read(() -> document.state() == opened
                                            && last.provenance().modelHash().equals(ModelFiles.hash(document.model())));
                            return Map.entry(new Finished(last, fresh ? opened : new Object()), kept.read(id, true));
                        }),
                        found -> found.filter(_ -> !finished.containsKey(study)).ifPresent(pair -> {
                            finished.putFirst(study, pair.getKey());
                            revision++;
                            pair.getValue().ifPresent(result -> earlier.put(study, result));
                            listeners.forEach(Runnable::run);
                        }))));
    }

    /** Writes all results if the model has got another file. */
    void follow() {
        if (!keptAt.equals(document.file())) {
            keptAt = document.file();
            finished.keySet().forEach(this::keep);
        }
    }

    private static boolean ran(Result result) {
        return result.status() == Result.Status.DONE || result.status() == Result.Status.INCOMPLETE;
    }

    private void keep(Study study) {
        Result last = finished.get(study).result();
        Optional<Result> before = earlier(study);
        String id = study.getId();
        document.file()
                .map(KeptResults::new)
                .filter(_ -> ran(last) && id != null)
                .ifPresent(kept -> files.write(
                        "Keeping results",
                        () -> {
                            before.ifPresent(result -> kept.write(id, true, result));
                            return kept.write(id, false, last);
                        },
                        fault -> {
                            unkept = fault;
                            listeners.forEach(Runnable::run);
                        }));
    }

    /** Why the last result could not be kept, or an empty text. */
    String whyUnkept() {
        return unkept;
    }

    /** The run that a study's last is compared with. */
    Optional<Result> earlier(Study study) {
        return Optional.ofNullable(earlier.get(study));
    }

    /** While it is held, later runs do not take its place. */
    void holdEarlier(Study study, boolean hold) {
        if (hold) {
            held.add(study);
        } else {
            held.remove(study);
        }
    }

    boolean isHeld(Study study) {
        return held.contains(study);
    }

    /** The last result of a study, if it is of the model as it is. */
    public Optional<Result> current(Study study) {
        return finished(study).filter(run -> run.state() == document.state()).map(Finished::result);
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

    /** Changes whenever a result arrives. */
    public int revision() {
        return revision;
    }

    /** The result that came last. */
    private Optional<Result> latest() {
        return finished.reversed().values().stream().findFirst().map(Finished::result);
    }

    /**
     * The bridge as it is now, in the colours of the latest result that has any. A result that draws other things than
     * its components, such as the stretches of one girder, is shown as it was drawn.
     */
    public Elevation elevationOf(Bridge bridge) {
        Set<String> components =
                bridge.getComponents().stream().map(Component::getName).collect(Collectors.toSet());
        Predicate<Elevation> ofComponents = elevation -> elevation.members().stream()
                .allMatch(member -> member.component().isEmpty() || components.contains(member.component()));
        for (Finished run : finished.reversed().values()) {
            List<Elevation> drawn = run.result().sections().stream()
                    .flatMap(section -> section.blocks().stream())
                    .filter(Elevation.class::isInstance)
                    .map(Elevation.class::cast)
                    .toList();
            if (!drawn.isEmpty()) {
                Elevation studied =
                        drawn.stream().filter(ofComponents).findFirst().orElse(drawn.getFirst());
                String title =
                        studied.title() + (run.state() == document.state() ? "" : " (the model has changed since)");
                if (!ofComponents.test(studied)) {
                    return new Elevation(
                            title, studied.years(), studied.target(), studied.members(), studied.measure());
                }
                Map<String, List<Double>> indices = new HashMap<>();
                studied.members().forEach(member -> indices.put(member.component(), member.indices()));
                return Drawing.of(bridge)
                        .coloured(
                                title, studied.years(), studied.target(), name -> indices.getOrDefault(name, List.of()))
                        .of(studied.measure());
            }
        }
        return Drawing.of(bridge)
                .coloured(
                        latest().map(result -> "The result of '" + result.name()
                                        + "' has no β by component and year to colour this with.")
                                .orElse("Run a study to colour the components by their reliability."),
                        List.of(),
                        0,
                        _ -> List.of());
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
            Map.Entry<Run, Object> prepared = document.read(() -> !document.holds(study)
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
                finished(study)
                        .map(Finished::result)
                        .filter(before -> ran(before)
                                && !held.contains(study)
                                && !before.provenance().equals(outcome.result().provenance()))
                        .ifPresent(before -> earlier.put(study, before));
                finished.putLast(study, outcome);
                revision++;
            }
            try {
                listeners.forEach(Runnable::run);
            } finally {
                if (outcome != null) {
                    keep(study);
                }
            }
        }
    }
}
