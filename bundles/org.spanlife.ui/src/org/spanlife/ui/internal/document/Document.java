package org.spanlife.ui.internal.document;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.spanlife.core.BadInputException;
import org.spanlife.core.catalogue.TemplateMarks;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.meta.Fields;
import org.spanlife.core.model.base.Sourced;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.model.study.DataSet;
import org.spanlife.core.storage.ModelFiles;
import org.spanlife.core.storage.SafeFiles;
import org.spanlife.core.validation.Problem;
import org.spanlife.ui.internal.app.Background;
import org.spanlife.ui.internal.app.RecentFiles;
import org.spanlife.ui.internal.app.Ui;

/**
 * An open model with its history, problems and file. Only the window's thread edits it. Other threads read it through
 * {@link #read}, and an edit interrupts the routine checks, so typing never waits for them.
 */
public final class Document {
    private static final int CHECK_DELAY_MILLIS = 150;
    private static final int MANY = 3000;
    private static final Object NEVER_SAVED = new Object();

    private final Model model;
    private final BasicCommandStack history = new BasicCommandStack() {
        /** The stack would only log it, and the caller go on as if the edit had been made. */
        @Override
        protected void handleError(Exception exception) {
            throw exception instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(exception);
        }
    };
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Recovery recovery = new Recovery();
    private final Object turn = new Object();
    private Upkeep upkeep = new Upkeep(turn);
    private List<Problem> problems = List.of();
    private Path file;
    private String stamp = "";
    private Object saved = this;
    private Object mergeKey;
    private Sourced assumption;
    private Object assumptionState;
    private boolean recoverable;
    private boolean closed;
    private String unprotected = "";

    /** A model as it is in its file, or with null for the file, one that has none yet. */
    public Document(Model model, Path file) {
        Objects.requireNonNull(model.eResource(), "only a model in a resource can be edited; ModelFiles makes those");
        this.model = model;
        Elements.assignIds(model);
        locate(file);
        changed();
    }

    /** A model that differs from its file, if it has one. */
    public static Document unsaved(Model model, Path file) {
        Document document = new Document(model, file);
        document.saved = NEVER_SAVED;
        document.changed();
        return document;
    }

    public Model model() {
        return model;
    }

    /** Whether an element is part of the model. A deleted one still has a container, which is the history. */
    public boolean holds(EObject element) {
        return EcoreUtil.getRootContainer(element) == model;
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public String title() {
        return file == null ? Elements.name(model) : file.getFileName().toString();
    }

    /** Whether it takes a while to go through all of it. */
    public boolean isLarge() {
        return model.getData().stream().anyMatch(data -> data.eContents().size() > MANY);
    }

    /** The element whose values the last edit changed, if it is marked as assumed. */
    public Optional<Sourced> editedAssumption() {
        return Optional.ofNullable(assumption)
                .filter(each -> each.isAssumed() && holds(each) && assumptionState == state());
    }

    /** The problems as of the last finished check. */
    public List<Problem> problems() {
        return problems;
    }

    /** Why the last recovery copy could not be written, or an empty text. */
    public String whyUnprotected() {
        return unprotected;
    }

    /** Stands for the model's present content. Undoing back to it gives the same object again. */
    public Object state() {
        return history.canUndo() ? history.getUndoCommand() : this;
    }

    public boolean isDirty() {
        return state() != saved;
    }

    /** Calls the listener after each edit, check and save, for as long as the widget lives. */
    public void onChange(Widget owner, Runnable listener) {
        Runnable guarded = () -> {
            if (!owner.isDisposed()) {
                listener.run();
            }
        };
        listeners.add(guarded);
        owner.addListener(SWT.Dispose, _ -> listeners.remove(guarded));
    }

    /** Reads the model from any thread, holding off edits meanwhile. */
    public <T> T read(Supplier<T> reader) {
        synchronized (model) {
            return reader.get();
        }
    }

    /** Makes one undoable edit, which touches nothing outside {@code scope}. An edit that throws is taken back. */
    public void change(String label, EObject scope, Runnable edit) {
        type(label, scope, null, () -> true, edit);
    }

    /**
     * An edit that takes the place of the last one if that had the same key, so a typed value is undone in one step.
     *
     * @param needed whether the model, without that last edit, is still to be changed
     */
    public void type(String label, EObject scope, Object key, BooleanSupplier needed, Runnable edit) {
        if (scope.eResource() == null) {
            throw new BadInputException("That element has been deleted, so it cannot be changed.");
        }
        Command command = new ChangeCommand(scope) {
            @Override
            public void execute() {
                try {
                    super.execute();
                } catch (RuntimeException e) {
                    undo();
                    throw e;
                }
            }

            @Override
            protected void doExecute() {
                setLabel(label);
                edit.run();
            }
        };
        boolean merges = key != null && key == mergeKey;
        Optional<Sourced> assumed = Stream.of(scope, scope.eContainer())
                .filter(Sourced.class::isInstance)
                .map(Sourced.class::cast)
                .findFirst()
                .filter(each -> each.isAssumed() && !(each instanceof DataSet && isLarge()));
        write(() -> {
            if (merges) {
                history.undo();
            }
            Optional<Integer> before = assumed.map(TemplateMarks::of);
            if (needed.getAsBoolean()) {
                history.execute(command);
            }
            assumption = before.equals(assumed.map(TemplateMarks::of)) ? null : assumed.orElseThrow();
            assumptionState = state();
        });
        mergeKey = state() == command ? key : null;
    }

    /** A copy with comments, dangling references and missing plug-ins' content. */
    public Model copy() {
        try {
            Model copy = ModelFiles.read(
                    new ByteArrayInputStream(read(() -> ModelFiles.toXml(model)).getBytes(StandardCharsets.UTF_8)),
                    title());
            file().ifPresent(path -> ModelFiles.locate(copy, path));
            return copy;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Moves the content of another model into this one, undoably. */
    public void replaceContent(String label, Model other) {
        change(
                label,
                model,
                () -> Fields.stored(model.eClass())
                        .forEach(field -> model.eSet(
                                field, field.isMany() ? List.copyOf(Fields.values(other, field)) : other.eGet(field))));
    }

    public boolean canUndo() {
        return history.canUndo();
    }

    public boolean canRedo() {
        return history.canRedo();
    }

    public void undo() {
        write(history::undo);
    }

    public void redo() {
        write(history::redo);
    }

    public void saveAs(Path target) {
        upkeep.abandon();
        try {
            Background.await(
                    isLarge(),
                    () -> read(() -> SafeFiles.exclusively(target, () -> {
                        ModelFiles.save(model, target);
                        return target;
                    })));
            locate(target);
            RecentFiles.add(file);
            saved = state();
            mergeKey = null;
        } finally {
            changed();
        }
    }

    /** Whether the file is no longer what was last read, written or acknowledged. */
    public boolean isChangedOnDisk() {
        return !stamp.equals(stampNow());
    }

    /** Keeps this content although the file has changed. */
    public void keepMine() {
        stamp = stampNow();
        saved = NEVER_SAVED;
        changed();
    }

    /** Takes the file's content. What was here can be had back by undoing. */
    public void reload() {
        replaceContent("Reload", Background.await(isLarge(), () -> ModelFiles.load(file)));
        stamp = stampNow();
        saved = state();
        changed();
    }

    /** From now on, keeps a recovery copy while there are unsaved changes. */
    public void protect() {
        recoverable = true;
        changed();
    }

    void keepCopyNow() {
        recovery.keep(read(() -> ModelFiles.toXml(model)), file());
    }

    /** Ends the checks and removes the recovery copy. */
    public void close() {
        closed = true;
        upkeep.abandon();
        recovery.close();
    }

    private void locate(Path path) {
        file = path == null ? null : path.toAbsolutePath().normalize();
        stamp = stampNow();
    }

    private String stampNow() {
        return file == null
                ? ""
                : file.toFile().lastModified() + " " + file.toFile().length();
    }

    private void write(Runnable edit) {
        upkeep.abandon();
        try {
            synchronized (model) {
                edit.run();
            }
        } finally {
            mergeKey = null;
            problems = problems.stream().allMatch(problem -> holds(problem.element()))
                    ? problems
                    : problems.stream()
                            .filter(problem -> holds(problem.element()))
                            .toList();
            changed();
        }
    }

    private void changed() {
        upkeep.abandon();
        if (!closed) {
            // The copy comes first, so that no check can cost the user any work.
            upkeep = new Upkeep(turn, copyStep(), checkStep());
            upkeep.schedule(CHECK_DELAY_MILLIS);
        }
        listeners.forEach(Runnable::run);
    }

    private Upkeep.Step copyStep() {
        boolean wanted = (recoverable || saved == NEVER_SAVED) && isDirty();
        Optional<Path> original = file();
        Consumer<String> outcome = whileCurrent(reason -> unprotected = reason);
        return new Upkeep.Step(
                "The recovery copy could not be written.",
                () -> {
                    try {
                        if (wanted) {
                            recovery.keep(read(() -> ModelFiles.toXml(model)), original);
                        } else {
                            recovery.drop();
                        }
                        outcome.accept("");
                    } catch (BadInputException e) {
                        // An interrupted write is no failure: the edit that caused it brings a newer copy.
                        Elements.yieldIfInterrupted();
                        outcome.accept(e.getMessage());
                    }
                },
                () -> outcome.accept("the model could not be turned into text"));
    }

    private Upkeep.Step checkStep() {
        Consumer<List<Problem>> outcome = whileCurrent(found -> problems = found);
        return new Upkeep.Step(
                "The model could not be checked.",
                () -> {
                    List<Problem> found = read(() -> Ui.engine().validate(model));
                    Elements.yieldIfInterrupted();
                    outcome.accept(found);
                },
                () -> outcome.accept(List.of(new Problem(
                        Problem.Severity.ERROR,
                        model,
                        Optional.empty(),
                        "cannot be checked, so its problems are unknown; undo the last edit"))));
    }

    /** Hands a value from any thread to the window's, unless the model has been edited by then. */
    private <T> Consumer<T> whileCurrent(Consumer<T> taker) {
        Object then = state();
        return value -> Ui.later(() -> {
            if (state() == then) {
                taker.accept(value);
                listeners.forEach(Runnable::run);
            }
        });
    }
}
