package org.spanlife.ui.internal.forms;

/** What the Edit menu does to a widget that is no text box. The widget holds it as data under {@link #KEY}. */
public interface Clipped {
    String KEY = "org.spanlife.ui.clipped";

    void copy();

    default void paste() {}

    default void delete() {}
}
