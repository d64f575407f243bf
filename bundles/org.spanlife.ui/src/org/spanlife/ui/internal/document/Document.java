package org.spanlife.ui.internal.document;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.meta.Fields;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.storage.ModelFiles;
import org.spanlife.core.validation.Problem;
import org.spanlife.ui.internal.app.RecentFiles;
import org.spanlife.ui.internal.app.Ui;

/**
 * An open model with its history, problems and file. Only the window's thread edits it. Other threads read it through
 * {@link #read}, and an edit interrupts the routine checks, so typing never waits for them.
 */
public final class Document {
    private static final int CHECK_DELAY_MILLIS = 150;
    private static final Object NEVER_SAVED = new Object();

    private final Model model;
    private final BasicCommandStack history = new BasicCommandStack();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Recovery recovery = new Recovery();
    private final ScheduledExecutorService background = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().daemon().name("spanlife-checks").factory());
    private Future<?> check = CompletableFuture.completedFuture(null);
    private List<Problem> problems = List.of();
    private Path file;
    private String stamp = "";
    private Object saved = this;
    private Object mergeKey;
    private boolean recoverable;

    /** A model as it is in its file, or with null for the file, one that has none yet. */
    public Document(Model model, Path file) {
        this.model = model;
        Elements.assignIds(model);
        locate(file);
        changed();
    }

    /** A model that differs from its file, if it has one. */
    public static Document unsaved(Model model, Path file) {
        Document document = new Document(model, file);
        document.saved = NEVER_SAVED;
        return document;
    }

    public Model model() {
        return model;
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public String title() {
        return file == null ? Elements.name(model) : file.getFileName().toString();
    }

    /** The problems as of the last finished check. */
    public List<Problem> problems() {
        return problems;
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

    /** Makes one undoable edit, which touches nothing outside {@code scope}. */
    public void change(String label, EObject scope, Runnable edit) {
        type(label, scope, null, edit);
    }

    /** An edit that takes the place of the last one if that had the same key, so a typed value is undone in one step. */
    public void type(String label, EObject scope, Object key, Runnable edit) {
        Command command = new ChangeCommand(scope) {
            @Override
            protected void doExecute() {
                setLabel(label);
                edit.run();
            }
        };
        boolean merges = key != null && key == mergeKey;
        write(() -> {
            if (merges) {
                history.undo();
            }
            history.execute(command);
        });
        mergeKey = key;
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
        check.cancel(true);
        try {
            read(() -> {
                ModelFiles.save(model, target);
                return target;
            });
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
        replaceContent("Reload", ModelFiles.load(file));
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
        recovery.keep(Optional.of(read(() -> ModelFiles.toXml(model))), file());
    }

    /** Ends the checks and removes the recovery copy. */
    public void close() {
        background.shutdownNow();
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
        check.cancel(true);
        synchronized (model) {
            edit.run();
        }
        mergeKey = null;
        changed();
    }

    private void changed() {
        Object checked = state();
        boolean copy = (recoverable || saved == NEVER_SAVED) && isDirty();
        Optional<Path> original = file();
        check.cancel(true);
        if (!background.isShutdown()) {
            check = background.schedule(
                    () -> {
                        List<Problem> found = read(() -> Ui.engine().validate(model));
                        Ui.later(() -> {
                            if (state() == checked) {
                                problems = found;
                                listeners.forEach(Runnable::run);
                            }
                        });
                        recovery.keep(
                                copy ? Optional.of(read(() -> ModelFiles.toXml(model))) : Optional.empty(), original);
                    },
                    CHECK_DELAY_MILLIS,
                    TimeUnit.MILLISECONDS);
        }
        listeners.forEach(Runnable::run);
    }
}
