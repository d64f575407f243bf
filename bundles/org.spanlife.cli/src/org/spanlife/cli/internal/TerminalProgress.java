package org.spanlife.cli.internal;

import java.io.PrintWriter;
import org.spanlife.core.run.Progress;

/** One line of progress that rewrites itself, shown only on a terminal and only for work that takes a while. */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final long INTERVAL_NANOS = 250_000_000;

    private final PrintWriter err;
    private final boolean visible = isTerminal();
    private long lastShown = System.nanoTime();
    private int width;

    TerminalProgress(PrintWriter err) {
        this.err = err;
    }

    static boolean isTerminal() {
        return System.console() != null && System.console().isTerminal();
    }

    @Override
    public synchronized void report(String activity, double share) {
        if (visible && System.nanoTime() - lastShown > INTERVAL_NANOS) {
            lastShown = System.nanoTime();
            show(activity + " " + Math.round(100 * share) + "%");
        }
    }

    @Override
    public synchronized void close() {
        if (width > 0) {
            show("");
        }
    }

    private void show(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, width - line.length())) + "\r");
        err.flush();
        width = line.length();
    }
}
