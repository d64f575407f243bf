package org.spanlife.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanlife.core.BadInputException;
import org.spanlife.core.model.study.DecimalMark;

/** What the first rows of a table say about its separator, its decimal mark, its headings and where its data starts. */
final class Layout {
    private static final int ROWS_SAMPLED = 300;
    private static final Pattern ABSENT = Pattern.compile("(?i)|-+|[+-]?(nan|inf)|n/?a|#n/a|null|none|\\?");

    /** A time, a date, a number perhaps after a word, or a spreadsheet's error. */
    private static final String DATA_CELL =
            ".*\\d:\\d\\d.*|\\d+[-/]\\d+[-/]\\d+|[+-]?\\d+|(.* )?[+-]?(\\d*[.,]\\d+|\\d{5,})|"
                    + Cells.SPREADSHEET_ERROR;

    final byte separator;
    final char decimalMark;
    final List<List<String>> headings = new ArrayList<>();
    final List<List<String>> sample = new ArrayList<>();
    final int width;
    /** The line on which the data starts. */
    final long firstLine;

    private record Row(long line, boolean comment, List<String> cells, int filled) {}

    private record Reading(byte separator, List<Row> rows) {
        List<Row> body() {
            List<Row> plain = rows.stream().filter(row -> !row.comment()).toList();
            return plain.subList(plain.size() / 2, plain.size());
        }

        int width() {
            return body().stream()
                    .collect(Collectors.groupingBy(row -> row.cells().size(), TreeMap::new, Collectors.counting()))
                    .descendingMap()
                    .entrySet()
                    .stream()
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .orElse(0);
        }

        /** Rows of one width count for most, and numbers in the cells decide between separators that both give that. */
        double merit() {
            int width = width();
            double regular =
                    body().stream().filter(row -> row.cells().size() == width).count()
                            / (double) Math.max(1, body().size());
            double numeric = body().stream()
                    .flatMap(row -> row.cells().stream())
                    .filter(cell -> !cell.isEmpty())
                    .mapToDouble(cell -> isNumber(cell, '.') || isNumber(cell, ',') ? 1 : 0)
                    .average()
                    .orElse(0);
            return width < 2
                    ? 0
                    : (separator == Cells.SPACES ? regular : Math.max(regular, 0.8))
                                    * (separator == Cells.SPACES ? 0.5 + numeric : 1 + numeric / 2)
                            + (separator == ',' || separator == Cells.SPACES ? 0 : 0.3);
        }
    }

    /** @throws BadInputException if there is no data, or it could be read in two ways */
    Layout(byte[] head, DecimalMark given, Path file) throws IOException {
        Reading best = read(head, (byte) 0);
        Reading whole = best;
        double merit = 0.6;
        for (byte candidate : new byte[] {'\t', ';', ',', '|', Cells.SPACES}) {
            Reading reading = read(head, candidate);
            // Numbers with decimal commas, alone or between spaces, would otherwise pass for more columns.
            boolean decimalCommas = candidate == ','
                    && whole.body().stream()
                            .allMatch(
                                    row -> row.cells().getFirst().matches("([+-]?\\d+(,\\d+)?([eE][+-]?\\d+)?( |$))+"))
                    && areDecimalCommas(whole, given, file);
            if (reading.merit() > merit && !decimalCommas) {
                best = reading;
                merit = reading.merit();
            }
        }
        separator = best.separator();
        width = best.width();
        decimalMark = given == DecimalMark.DETECT ? detectMark(best, file) : given == DecimalMark.COMMA ? ',' : '.';
        List<Row> rows = best.rows().stream().filter(row -> !row.comment()).toList();
        if (rows.isEmpty()) {
            throw new BadInputException(file + ": the file has no data");
        }
        int start = firstData(rows, best);
        firstLine = rows.get(start).line();
        rows.subList(start, rows.size()).forEach(row -> sample.add(row.cells()));
        List<Row> before = best.rows().stream()
                .filter(row -> row.line() < firstLine
                        && !row.cells().getFirst().equals("TOA5")
                        && 2
                                        * row.cells().stream()
                                                .filter(cell -> !cell.isEmpty())
                                                .count()
                                > width)
                .toList();
        before.stream()
                .filter(row -> !row.comment() && row.filled() <= width)
                .forEach(row -> headings.add(row.cells()));
        if (headings.isEmpty() && !before.isEmpty() && before.getLast().comment()) {
            List<String> cells = new ArrayList<>(before.getLast().cells());
            cells.set(0, cells.getFirst().replaceFirst("^#+ ?", ""));
            Stream.of(separator == Cells.SPACES && cells.getFirst().isEmpty() ? cells.subList(1, cells.size()) : cells)
                    .filter(names -> names.size() == width && width > 1)
                    .forEach(headings::add);
        }
    }

    private static boolean areDecimalCommas(Reading whole, DecimalMark given, Path file) {
        List<String> lines = whole.rows().stream()
                .filter(row -> !row.comment())
                .map(row -> row.cells().getFirst())
                .toList();
        if (given != DecimalMark.DETECT || lines.stream().noneMatch(line -> line.contains(","))) {
            return given == DecimalMark.COMMA;
        }
        Optional<String> heading =
                lines.stream().takeWhile(line -> !line.matches("[+-]?\\d.*")).reduce((_, later) -> later);
        if (heading.isEmpty() && lines.stream().allMatch(line -> line.matches("[+-]?\\d+,\\d+"))) {
            throw new BadInputException(file + ":" + whole.rows().getFirst().line() + ": '" + lines.getFirst()
                    + "' is either one number or two; add a row of headings, or set decimal to comma or point");
        }
        return heading.filter(line -> line.contains(",")).isEmpty();
    }

    private static char detectMark(Reading reading, Path file) {
        List<String> cells = reading.rows().stream()
                .filter(row -> !row.comment())
                .flatMap(row -> row.cells().stream())
                .toList();
        long points = cells.stream()
                .filter(cell -> isNumber(cell, '.') && !isNumber(cell, ','))
                .count();
        long commas = cells.stream()
                .filter(cell -> isNumber(cell, ',') && !isNumber(cell, '.'))
                .count();
        Optional<String> doubtful = cells.stream()
                .filter(cell -> cell.matches("[+-]?[1-9]\\d{0,2}[.,]\\d{3}"))
                .findFirst();
        if (points + commas == 0
                && doubtful.isPresent()
                && (doubtful.get().contains(",") ? reading.separator() != ',' : reading.separator() == ';')) {
            throw new BadInputException(file + ": '" + doubtful.get()
                    + "' has either a decimal mark or a thousands separator; set decimal to comma or point");
        }
        return commas > points ? ',' : '.';
    }

    /** The first row with no label where the columns hold numbers. A row of years is a heading. */
    private int firstData(List<Row> rows, Reading reading) {
        List<Integer> numeric = IntStream.range(0, width)
                .filter(column ->
                        isNumeric(reading.body().stream().map(Row::cells).toList(), column))
                .boxed()
                .toList();
        for (int i = 0; i < rows.size(); i++) {
            List<String> cells = rows.get(i).cells();
            List<String> given = numeric.stream()
                    .filter(column -> column < cells.size())
                    .map(cells::get)
                    .filter(cell -> !isAbsent(cell))
                    .toList();
            boolean years = i < 3 && areYears(given);
            if (!given.isEmpty() && !years && given.stream().allMatch(cell -> isNumber(cell, decimalMark))) {
                // The rows just before may be data with a bad cell, which must be reported and not taken for headings.
                int first = i;
                while (first > 1
                        && rows.get(first - 1).cells().size() == cells.size()
                        && rows.get(first - 1).cells().stream().anyMatch(cell -> cell.matches(DATA_CELL))
                        && !areYears(rows.get(first - 1).cells().stream()
                                .filter(cell -> isNumber(cell, decimalMark))
                                .toList())) {
                    first--;
                }
                return first;
            }
        }
        return Math.min(1, rows.size() - 1);
    }

    private static boolean areYears(List<String> numbers) {
        return numbers.size() > 2
                && numbers.stream().allMatch(cell -> cell.matches("(19|20)\\d\\d"))
                && Set.copyOf(numbers).size() == numbers.size();
    }

    /** Whether most of what a column holds is numbers. */
    boolean isNumeric(List<List<String>> rows, int column) {
        return rows.stream()
                        .filter(row -> column < row.size() && !isAbsent(row.get(column)))
                        .mapToDouble(row -> isNumber(row.get(column), decimalMark) ? 1 : 0)
                        .average()
                        .orElse(0)
                >= 0.6;
    }

    static boolean isAbsent(String cell) {
        return ABSENT.matcher(cell).matches();
    }

    private static boolean isNumber(String cell, char mark) {
        return !cell.isEmpty() && !Character.isLetter(cell.charAt(0)) && !Double.isNaN(Cells.parse(cell, mark));
    }

    private static Reading read(byte[] head, byte separator) throws IOException {
        Cells cells = new Cells(new ByteArrayInputStream(head), separator, head.length + 1);
        List<Row> rows = new ArrayList<>();
        for (int plain = 0; plain < ROWS_SAMPLED && cells.next(); ) {
            if (cells.filled() > 0) {
                rows.add(new Row(
                        cells.line,
                        cells.isRemark(),
                        IntStream.range(0, cells.count).mapToObj(cells::text).toList(),
                        cells.filled()));
                plain += cells.comment ? 0 : 1;
            }
        }
        return new Reading(separator, rows);
    }
}
