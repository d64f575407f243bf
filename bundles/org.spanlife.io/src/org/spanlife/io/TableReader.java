package org.spanlife.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spanlife.core.BadInputException;
import org.spanlife.core.model.study.DecimalMark;
import org.spanlife.core.model.study.TableImport;

/**
 * Streams the rows of a user's table, whatever its container, encoding, separator and decimal mark. Title rows, comments
 * after {@code #} and blank rows are passed over. Every fault is a {@link BadInputException} with file and line.
 */
public final class TableReader implements AutoCloseable {
    private static final int HEAD = 1 << 18;

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub-?)?totals?:?|sum|summe|合计|合計|总计|總計");

    private final Omissions totals = new Omissions("held a total and were left out");
    private final Path file;
    private final BufferedInputStream content;
    private final Layout layout;
    private final Cells cells;

    /** {@code encoding} may be null or empty, to detect it. */
    public TableReader(Path file, String encoding, DecimalMark decimal) {
        this.file = file;
        try {
            content = Containers.open(file, encoding);
            content.mark(HEAD + 1);
            byte[] head = content.readNBytes(HEAD);
            content.reset();
            try {
                layout = new Layout(head, decimal, file);
            } catch (BadInputException e) {
                content.close();
                throw e;
            }
            cells = new Cells(content, layout.separator, Cells.LONGEST_ROW);
        } catch (IOException e) {
            throw BadInputException.cannotRead(file, e);
        }
    }

    public TableReader(Path file, TableImport settings) {
        this(file, settings.getEncoding(), settings.getDecimal());
    }

    /** The number of columns. */
    public int width() {
        return Math.max(
                layout.width,
                layout.headings.stream().mapToInt(List::size).max().orElse(0));
    }

    /** The heading of a column, counted from 0, or {@code column N} if it has none. */
    public String heading(int column) {
        return layout.headings.stream()
                .max(Comparator.comparingLong(
                        row -> row.stream().filter(cell -> !cell.isEmpty()).count()))
                .filter(row -> column < row.size() && !row.get(column).isEmpty())
                .map(row -> row.get(column))
                .orElse("column " + (column + 1));
    }

    /** The first column with a heading that matches a pattern, both taken in lower case and without spaces or punctuation. */
    public OptionalInt find(String pattern) {
        return IntStream.range(0, width())
                .filter(column -> layout.headings.stream()
                        .anyMatch(row ->
                                column < row.size() && key(row.get(column)).matches(pattern)))
                .findFirst();
    }

    /** The same, for a column that must be there. {@code option} names it, or the setting that would. */
    public int require(String pattern, String option) {
        return find(pattern)
                .orElseThrow(() -> new BadInputException(file + ": no heading is recognised for '" + option
                        + "'; name the column, which is one of " + list(IntStream.range(0, width()))));
    }

    /** The unit in brackets at the end of a column's heading, or an empty text. */
    public String unit(int column) {
        Matcher brackets = Pattern.compile("[(（\\[]([^(（\\[]+)[)）\\]]$").matcher(heading(column));
        return brackets.find() ? brackets.group(1) : "";
    }

    /** A column by its heading, with or without a unit in brackets, or by its number from 1. */
    public int column(String wanted) {
        String name = wanted.strip();
        if (name.matches("\\d{1,5}") && Integer.parseInt(name) >= 1 && Integer.parseInt(name) <= width()) {
            return Integer.parseInt(name) - 1;
        }
        for (UnaryOperator<String> form : List.<UnaryOperator<String>>of(
                String::strip, TableReader::key, cell -> key(cell.replaceFirst("[(\\[].*", "")))) {
            int[] matches = IntStream.range(0, width())
                    .filter(column -> layout.headings.stream()
                            .anyMatch(row -> column < row.size()
                                    && form.apply(row.get(column)).equals(form.apply(name))))
                    .toArray();
            if (matches.length == 1) {
                return matches[0];
            }
        }
        throw new BadInputException(
                file + ": no single column is '" + wanted + "'; choose one of " + list(IntStream.range(0, width())));
    }

    /** The column wanted, or if that is null or empty, the only one of numbers that is no time or counter. */
    public int signal(String wanted) {
        if (wanted != null && !wanted.isBlank()) {
            return column(wanted);
        }
        int[] numeric = IntStream.range(0, width()).filter(this::isNumeric).toArray();
        int[] signals = numeric.length == 1 && !key(heading(numeric[0])).startsWith("time")
                ? numeric
                : IntStream.of(numeric).filter(column -> !isCounter(column)).toArray();
        if (signals.length != 1) {
            throw new BadInputException(file
                    + (numeric.length == 0
                            ? ": no column holds numbers"
                            : ": it is not clear which column to use; choose one of "
                                    + list(IntStream.of(signals.length == 0 ? numeric : signals))));
        }
        return signals[0];
    }

    /** Whether a column's first rows hold numbers. */
    public boolean isNumeric(int column) {
        return layout.isNumeric(layout.sample, column);
    }

    /** A column of times or row numbers: named so, or the first and rising in even steps. */
    private boolean isCounter(int column) {
        double[] values = layout.sample.stream()
                .filter(row -> column < row.size())
                .mapToDouble(row -> Cells.parse(row.get(column), layout.decimalMark))
                .filter(Double::isFinite)
                .toArray();
        boolean rising =
                values.length > 2 && IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
        return key(heading(column))
                        .matches(
                                "(time|date|zeit|时间|時間).*|t|ts|sec(onds)?|record|rn|year|wateryear|index|idx|sample|scan|no|nr|id|序号")
                || column == 0 && rising;
    }

    /** The column that times the rows, by a clock or in seconds. */
    public OptionalInt timeColumn(int signal) {
        List<String> first = layout.sample.getFirst();
        return IntStream.concat(
                        IntStream.range(0, first.size())
                                .filter(column -> first.get(column).matches(".*\\d:\\d\\d:\\d\\d.*")),
                        IntStream.range(0, first.size()).filter(column -> isNumeric(column) && isCounter(column)))
                .filter(column -> column != signal)
                .findFirst();
    }

    /** Moves to the next row of data. */
    public boolean next() {
        return next(cause -> {
            throw fault(cells.filled() - 1, cause);
        });
    }

    /** The same, where a row with too many cells is passed over after {@code damaged} has been told why. */
    public boolean next(Consumer<String> damaged) {
        try {
            while (cells.next()) {
                int filled = cells.filled();
                if (filled > 0 && cells.line >= layout.firstLine && !cells.isRemark()) {
                    if (cells.startsWithLetter() && TOTAL.matcher(cells.text(0)).matches()) {
                        totals.add(cells.line);
                        continue;
                    }
                    if (filled > layout.width && filled > width()) {
                        damaged.accept("the row has " + filled + " cells, and the table " + width()
                                + " columns; look for a stray separator or a lost line break");
                        continue;
                    }
                    return true;
                }
            }
        } catch (IOException e) {
            throw BadInputException.cannotRead(file, e);
        }
        if (cells.unclosed) {
            throw new BadInputException(
                    file + ":" + cells.line + ": a quotation mark is never closed, or the row is longer than 1 MB");
        }
        return false;
    }

    /** What the reader itself has left out so far. */
    public Optional<String> warning() {
        return totals.warning(file);
    }

    public long line() {
        return cells.line;
    }

    public String text(int column) {
        return cells.text(column);
    }

    /** NaN if the cell is empty or no number. */
    public double number(int column) {
        return cells.number(column, layout.decimalMark);
    }

    /** NaN if the cell is empty or a usual mark of absence; any other text is refused. */
    public double numberOrAbsent(int column) {
        double value = number(column);
        if (Double.isNaN(value) && !Layout.isAbsent(text(column))) {
            throw fault(column, "'" + text(column) + "' is not a number; correct it, or leave the cell empty");
        }
        return value;
    }

    /** A number that must be there. */
    public double required(int column) {
        double value = numberOrAbsent(column);
        if (Double.isNaN(value)) {
            throw fault(column, "a number is missing; fill it in");
        }
        return value;
    }

    /** The time of day in seconds, or else the number in the cell. */
    public double seconds(int column) {
        double clock = cells.clock(column);
        return Double.isNaN(clock) ? number(column) : clock;
    }

    /** A fault in a cell of the current row. */
    public BadInputException fault(int column, String cause) {
        return new BadInputException(file + ":" + cells.line + ", " + heading(column) + ": " + cause);
    }

    @Override
    public void close() {
        try {
            content.close();
        } catch (IOException e) {
            throw BadInputException.cannotRead(file, e);
        }
    }

    private String list(IntStream columns) {
        return columns.limit(60)
                .mapToObj(column -> (column + 1) + " '" + heading(column) + "'")
                .collect(Collectors.joining(", "));
    }

    private static String key(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
