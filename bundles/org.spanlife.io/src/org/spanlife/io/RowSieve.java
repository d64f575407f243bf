package org.spanlife.io;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tells a table's rows of data from its blank rows, comments, titles and summaries, and enters those in the account.
 *
 * @param cells stands at the row in question
 * @param kept lines that the user has declared to be data
 */
record RowSieve(
        Cells cells, Layout layout, Source source, Summaries summaries, Lines kept, Lines unwanted, Account account) {
    /** Lists the row if it is none. */
    boolean isData(int filled) {
        long line = cells.line;
        if (filled == 0 || unwanted.holds(line)) {
            account.list(line, filled == 0 ? Account.BLANK : "were named by the option leaveOut", rowText());
            return false;
        }
        if (cells.count == 1 && cells.isFence()) {
            account.list(line, "held a comment", rowText());
            return false;
        }
        if (cells.isRemark()) {
            return isKeptComment();
        }
        if (line < layout.firstLine) {
            account.list(line, layout.roles.getOrDefault(line, "held a title or a note"), rowText());
            return false;
        }
        String reason = !source.summaries().isEmpty() && source.summaries().contains(line)
                ? Account.SUMMARY
                : summaries.reason(cells);
        if (reason == null) {
            summaries.doubt(cells, account);
        }
        if (reason == null || kept.holds(line)) {
            return true;
        }
        account.list(line, reason, rowText());
        account.note(line, reason, cells.text(cells.firstFilled()), "If one is data, set keep to its line.");
        return false;
    }

    /** A comment with the cells of a row may be one that was switched off, or a name that starts with #. */
    private boolean isKeptComment() {
        String role = layout.roles.getOrDefault(cells.line, "held a comment");
        boolean likeData = cells.count == layout.width
                && layout.width > 1
                && role.equals("held a comment")
                && layout.dialect.separator() != Cells.SPACES
                && cells.texts().stream().skip(1).anyMatch(Numerals::isNumber);
        if (likeData && kept.holds(cells.line)) {
            return true;
        }
        account.list(cells.line, role, rowText());
        if (likeData) {
            account.note(
                    cells.line,
                    "began with # and were left out",
                    cells.text(0),
                    "If one is data, set keep to its line.");
        }
        return false;
    }

    String rowText() {
        return IntStream.range(0, Math.min(8, cells.filled()))
                .mapToObj(cells::text)
                .collect(Collectors.joining(" | "));
    }
}
