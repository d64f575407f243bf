package org.spanlife.ui.internal.app;

import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/**
 * Text that wraps to its width, and in which no character has a special meaning. GTK's own label finds its least width by
 * setting each letter on a line of its own, several times in each layout, which takes tenths of a second on a page of prose.
 */
public final class WrappedText extends Canvas {
    private final TextLayout lines = new TextLayout(getDisplay());

    WrappedText(Composite parent, String text) {
        super(parent, SWT.NO_FOCUS);
        setText(text);
        addPaintListener(event -> wrappedTo(getSize().x).draw(event.gc, 0, 0));
        addDisposeListener(_ -> lines.dispose());
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = getText()));
        getAccessible().addAccessibleControlListener(new AccessibleControlAdapter() {
            @Override
            public void getRole(AccessibleControlEvent event) {
                event.detail = ACC.ROLE_LABEL;
            }
        });
    }

    public String getText() {
        return lines.getText();
    }

    public void setText(String text) {
        if (!text.equals(getData("text"))) {
            setData("text", text);
            lines.setText(text);
            redraw();
        }
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        Rectangle needed = wrappedTo(width).getBounds();
        // The bounds are rounded, and a pixel too few would wrap the last word.
        return new Point(
                width == SWT.DEFAULT ? needed.width + 1 : width, height == SWT.DEFAULT ? needed.height : height);
    }

    private TextLayout wrappedTo(int width) {
        lines.setFont(getFont());
        lines.setWidth(width > 0 ? width : SWT.DEFAULT);
        return lines;
    }
}
