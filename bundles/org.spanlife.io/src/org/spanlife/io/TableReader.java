package org.spanlife.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanlife.core.BadInputException;
import org.spanlife.core.model.study.DecimalMark;
import org.spanlife.core.model.study.TableImport;

/**
 * Streams the rows of a user's table, whatever its container, encoding, separator and decimal mark. Title rows, comments
 * after {@code #}, summary rows and blank rows are passed over. Every fault is a {@link BadInputException} with file and
 * line. An importer is better served by {@link TableImporter}, which adds units, checks and the account of the file.
 *
 * @since 1.0
 * @deprecated a helper of the built-in bundles, which goes on working; use {@link TableImporter}
 */
@Deprecated(since = "1.1")
public final class TableReader implements AutoCloseable {
    private static final int HEAD = 1 << 18;
    private static final String CHOOSE = "choose";

    final Account account;
    final Source source;
    final Layout layout;
    final ColumnChoice choice;
    /** The unit that stood beside the last {@link #amount}, or an empty text. */
    String cellUnit = "";
    /** The last fault that leaving out its row would not mend. */
    BadInputException question;

    private final TableImport settings;
    private final Cells cells;
    private final Decimals decimals;
    private final Summaries summaries;
    private final RowSieve sieve;
    private final int width;
    private final Consumer<String> refuse = this::refuseRow;
    private boolean searched;

    /** {@code encoding} may be null or empty, to detect it. */
    public TableReader(Path file, String encoding, DecimalMark decimal) {
        this(file, Containers.settings(encoding, decimal));
    }

    public TableReader(Path file, TableImport settings) {
        this(settings, new Account(file));
    }

    TableReader(TableImport settings, Account account) {
        this.settings = settings;
        this.account = account;
        Lines kept = new Lines("keep", settings.getKeep());
        Lines unwanted = new Lines("leaveOut", settings.getLeaveOut());
        Optional<Byte> separator = Dialect.named(settings.getSeparator());
        try {
            source = Containers.open(settings, account);
            try {
                source.content().mark(HEAD + 1);
                byte[] head = source.content().readNBytes(HEAD);
                source.content().reset();
                layout = new Layout(
                        Dialect.of(
                                head,
                                source.workbook() ? Optional.of((byte) '\t') : separator,
                                settings.getDecimal(),
                                account.file),
                        settings.isSetHeadingLine() ? OptionalInt.of(settings.getHeadingLine()) : OptionalInt.empty(),
                        account.file);
            } catch (BadInputException | IOException e) {
                source.content().close();
                throw e;
            }
        } catch (IOException e) {
            throw BadInputException.cannotRead(account.file, e);
        }
        cells = cells(source.content());
        decimals = new Decimals(layout, settings.getDecimal(), source.workbook());
        summaries = new Summaries(layout);
        sieve = new RowSieve(cells, layout, source, summaries, kept, unwanted, account);
        width = layout.headings.size();
        choice = new ColumnChoice(this);
        describe();
        if (layout.names.size() > 1) {
            account.warn("lines "
                    + layout.names.stream()
                            .map(row -> Long.toString(row.line()))
                            .collect(Collectors.joining(", "))
                    + " are taken as headings. If one of them is data, set headingLine to the line above it.");
        }
    }

    private Cells cells(BufferedInputStream content) {
        return new Cells(content, layout.dialect.separator(), layout.dialect.quotedWidth(), Cells.LONGEST_ROW);
    }

    private void describe() {
        if (!source.workbook()) {
            account.punctuation(layout.dialect.separatorName(), decimals.name());
        }
    }

    /** The number of columns. */
    public int width() {
        return width;
    }

    /** The heading of a column, counted from 0, or {@code column N} if it has none. */
    public String heading(int column) {
        return column < width && !layout.headings.get(column).text().isEmpty()
                ? layout.headings.get(column).text()
                : "column " + (column + 1);
    }

    /** The first column with a heading that matches a pattern, both taken in lower case and without spaces or punctuation. */
    public OptionalInt find(String pattern) {
        return IntStream.range(0, width)
                .filter(column -> layout.headings.get(column).cells().stream()
                        .anyMatch(cell -> cell.toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\p{L}\\p{N}]", "")
                                .matches(pattern)))
                .findFirst();
    }

    /** The same, for a column that must be there. {@code option} names it, or the setting that would. */
    public int require(String pattern, String option) {
        return find(pattern)
                .orElseThrow(() -> account.fault(
                        "no heading is recognised for '" + option + "' among " + list(IntStream.range(0, width))));
    }

    /** The unit in brackets at the end of a column's heading, else that in a row of units, or an empty text. */
    public String unit(int column) {
        String below = column < width ? layout.headings.get(column).unitCell() : "";
        return Heading.bracketed(heading(column))
                .map(Heading.Split::unit)
                .filter(unit -> below.isEmpty() || Units.isKnown(unit) && !Heading.isNoUnit(unit))
                .orElse(below);
    }

    /** A column by its heading, with or without a unit in brackets, or by its number from 1. */
    public int column(String wanted) {
        return choice.column(wanted, CHOOSE);
    }

    /** The column wanted, or if that is null or empty, the only one of numbers that is no time or counter. */
    public int signal(String wanted) {
        return wanted != null && !wanted.isBlank()
                ? column(wanted)
                : choice.onlyNumbers(IntStream.range(0, width), CHOOSE);
    }

    /** Whether a column's first rows hold numbers. */
    public boolean isNumeric(int column) {
        return Layout.isNumeric(layout.sample, column, false);
    }

    /** The column that times the rows, by a clock or in seconds. */
    public OptionalInt timeColumn(int signal) {
        return choice.timeColumns().filter(column -> column != signal).findFirst();
    }

    Stream<String> firstCells(int column) {
        return layout.sample.stream().filter(row -> column < row.size()).map(row -> row.get(column));
    }

    DoubleStream firstNumbers(int column) {
        return summaries.others().stream()
                .filter(row -> column < row.size())
                .map(row -> Numerals.amount(row.get(column)).number())
                .mapToDouble(cell -> Numerals.parse(cell, decimals.mark))
                .filter(Double::isFinite);
    }

    /** Moves to the next row of data. */
    public boolean next() {
        return next(refuse);
    }

    void refuseRow(String cause) {
        throw fault(cells.filled() - 1, cause);
    }

    /** The same, where a row with too many cells is passed over after {@code damaged} has been told why. */
    public boolean next(Consumer<String> damaged) {
        try {
            while (cells.next()) {
                account.count(1);
                int filled = cells.filled();
                if (sieve.isData(filled)) {
                    if (filled > width && source.workbook()) {
                        account.note(cells.line, "had cells to the right of the table, which are not read");
                    }
                    if (filled <= width || source.workbook()) {
                        return true;
                    }
                    long before = account.rowsUsed();
                    damaged.accept("the row has " + filled + " cells, and the table " + width
                            + " columns; look for a stray separator or a lost line break");
                    if (account.rowsUsed() == before) {
                        account.list(cells.line, "had more cells than the table has columns", rowText());
                    }
                }
            }
        } catch (IOException e) {
            throw BadInputException.cannotRead(account.file, e);
        }
        if (cells.unclosed) {
            throw account.fault(":" + cells.line, "a quotation mark is never closed, or the row is longer than 1 MB");
        }
        return false;
    }

    /** Between spaces, a missing cell moves the later ones into other columns. */
    boolean isShort() {
        return cells.count < layout.width && cells.count > 1 && layout.dialect.separator() == Cells.SPACES;
    }

    String rowText() {
        return sieve.rowText();
    }

    /** What the reader itself has left out or guessed so far. */
    public Optional<String> warning() {
        return Optional.of(String.join(" ", account.warnings())).filter(text -> !text.isEmpty());
    }

    public long line() {
        return cells.line;
    }

    public String text(int column) {
        String text = cells.text(column);
        if (text.indexOf('\uFFFD') >= 0) {
            account.warn("some characters are not in the encoding " + account.encoding
                    + ", and are lost; set encoding to the right one.");
        }
        return text;
    }

    /** NaN if the cell is empty or no number. A percentage gives its fraction. */
    public double number(int column) {
        double value = amount(column);
        return cellUnit.isEmpty() ? value : cellUnit.equals("%") ? value / 100 : Double.NaN;
    }

    /** The number in a cell, which leaves any unit beside it in {@link #cellUnit}. */
    double amount(int column) {
        cellUnit = "";
        double value = cells.number(column, decimals.mark);
        return Double.isNaN(value) && !cells.isEmpty(column) ? unusual(column) : value;
    }

    private double unusual(int column) {
        Numerals.Amount amount = Numerals.amount(text(column));
        String number = amount.number();
        if (decimals.mark == 0
                && !searched
                && (number.contains(".") || number.contains(","))
                && Numerals.isNumber(number)) {
            searched = true;
            try (BufferedInputStream again =
                    Containers.open(settings, new Account(account.file)).content()) {
                decimals.settle(cells(again), layout.firstLine, account);
            } catch (IOException e) {
                throw BadInputException.cannotRead(account.file, e);
            }
            describe();
        }
        decimals.objection(number).ifPresent(cause -> {
            throw ask(column, cause);
        });
        cellUnit = amount.unit();
        return Numerals.parse(number, decimals.mark);
    }

    /** NaN if the cell is empty or a usual mark of absence; any other text is refused. */
    public double numberOrAbsent(int column) {
        double value = number(column);
        if (Double.isNaN(value)) {
            requireAbsent(column);
        }
        return value;
    }

    void requireAbsent(int column) {
        String text = text(column);
        if (!Numerals.isAbsent(text)) {
            throw fault(
                    column,
                    text.equals(CellTexts.UNCALCULATED)
                            ? "the formula has no stored result"
                            : "'" + text + "' is not a number; correct it, or leave the cell empty");
        }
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
        return Double.isNaN(clock) ? amount(column) : clock;
    }

    /** A doubt that shows in one cell and concerns the whole file. */
    BadInputException ask(int column, String cause) {
        question = fault(column, cause);
        return question;
    }

    boolean isOneCell() {
        return cells.filled() == cells.firstFilled() + 1;
    }

    boolean isCutShort() {
        return cells.count < layout.width && !source.workbook();
    }

    /** A fault in a cell of the current row. */
    public BadInputException fault(int column, String cause) {
        return account.fault(":" + cells.line + ", " + heading(column), cause);
    }

    @Override
    public void close() {
        try {
            source.content().close();
        } catch (IOException e) {
            throw BadInputException.cannotRead(account.file, e);
        }
    }

    String list(IntStream columns) {
        return columns.limit(60)
                .mapToObj(column -> (column + 1) + " '" + heading(column) + "'")
                .collect(Collectors.joining(", "));
    }
}
