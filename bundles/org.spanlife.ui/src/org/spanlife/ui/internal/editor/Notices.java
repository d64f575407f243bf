package org.spanlife.ui.internal.editor;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.spanlife.core.meta.Elements;
import org.spanlife.ui.internal.app.Widgets;
import org.spanlife.ui.internal.app.WrappedText;
import org.spanlife.ui.internal.document.Document;

/** The bars above a model, which show only while they have something to say. */
final class Notices {
    private static final int DISK_CHECK_MILLIS = 1000;

    private Notices() {}

    private static Composite bar(Composite parent) {
        Composite bar = Widgets.styled(Widgets.panel(parent, 3), "notice");
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(bar);
        Widgets.show(bar, false);
        return bar;
    }

    static void watchDisk(Composite parent, Document document) {
        Composite notice = bar(parent);
        Widgets.text(notice, "The file has changed on disk, or is gone. Reloading can be undone.", "notice");
        Widgets.button(notice, "Reload", document::reload);
        Widgets.button(notice, "Keep Mine", document::keepMine);
        new Runnable() {
            @Override
            public void run() {
                if (!notice.isDisposed()) {
                    if (Widgets.show(notice, document.isChangedOnDisk())) {
                        parent.layout();
                    }
                    parent.getDisplay().timerExec(DISK_CHECK_MILLIS, this);
                }
            }
        }.run();
    }

    static void watchRecovery(Composite parent, Document document) {
        WrappedText notice = Widgets.text(parent, "", "notice");
        Widgets.show(notice, false);
        document.onChange(notice, () -> {
            notice.setText("  No recovery copy could be written, so save often. " + document.whyUnprotected());
            if (Widgets.show(notice, !document.whyUnprotected().isEmpty())) {
                parent.layout();
            }
        });
    }

    static void watchAssumptions(Composite parent, Document document) {
        Composite notice = bar(parent);
        WrappedText words = Widgets.text(notice, "", "notice");
        Widgets.button(
                notice,
                "Clear the Mark",
                () -> document.editedAssumption()
                        .ifPresent(input -> document.change("Clear the mark", input, () -> input.setAssumed(false))));
        document.onChange(notice, () -> {
            document.editedAssumption()
                    .ifPresent(input -> words.setText(Elements.describe(input)
                            + " is marked as assumed. Clear the mark if all its figures are now the bridge's own."));
            if (Widgets.show(notice, document.editedAssumption().isPresent())) {
                parent.layout();
            }
        });
    }
}
