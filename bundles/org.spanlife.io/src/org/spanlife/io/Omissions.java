package org.spanlife.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spanlife.core.result.Numbers;

/** Counts the rows that an import leaves out for one reason, so that none goes in silence. */
public final class Omissions {
    private static final int LINES_NAMED = 5;

    private final String reason;
    private final List<String> lines = new ArrayList<>();
    private long count;

    /** The reason completes "N rows …". */
    public Omissions(String reason) {
        this.reason = reason;
    }

    public void add(long line) {
        if (count++ < LINES_NAMED) {
            lines.add(Long.toString(line));
        }
    }

    public long count() {
        return count;
    }

    public Optional<String> warning(Path file) {
        return Optional.of(file.getFileName() + ": " + Numbers.format(count) + (count == 1 ? " row " : " rows ")
                        + (count == 1 ? inSingular() : reason) + " (line " + String.join(", ", lines)
                        + (count > LINES_NAMED ? ", …" : "") + ").")
                .filter(_ -> count > 0);
    }

    private String inSingular() {
        return reason.replaceAll("\\bwere\\b", "was").replaceAll("\\bare\\b", "is");
    }
}
