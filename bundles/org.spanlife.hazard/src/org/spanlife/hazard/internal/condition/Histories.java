package org.spanlife.hazard.internal.condition;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.run.Execution;
import org.spanlife.hazard.model.HistoryImport;
import org.spanlife.io.Omissions;
import org.spanlife.io.TableReader;
import org.spanlife.numerics.function.Vectors;

/** The inspections of many bridges, read from long tables or from tables with a column for each year. */
final class Histories {
    private static final String INDEX = "(b?ci|bci.*|condition(index|rating|score)?|index|rating|score|状况指标|狀況指標)";

    final Map<String, History> bridges = new LinkedHashMap<>();
    long rows;

    /** One bridge. Each year holds the weighted sum of its ratings and the sum of their weights. */
    record History(
            List<String> traits, NavigableSet<Double> renewals, double built, NavigableMap<Double, double[]> ratings) {}

    void read(Path file, HistoryImport settings, Execution execution) {
        Omissions undated = new Omissions("had no id or no year of building, and were left out");
        Omissions unrated = new Omissions("had no rating");
        Omissions zero = new Omissions("had an index of 0, which registers write for a missing one; it was left out");
        Omissions repeated = new Omissions("repeated a bridge and a year, and were averaged with the first");
        try (TableReader table = new TableReader(file, settings)) {
            int id = column(
                    table,
                    settings.getId(),
                    "(bridge|structure|site)?(id|no|number|code).*|bridge|structure|name",
                    "id");
            int built = column(table, settings.getBuilt(), ".*(built|constructed|construction|opened).*", "built");
            int[] traits = Stream.of(Objects.requireNonNullElse(settings.getGroupBy(), "")
                            .split(","))
                    .filter(name -> !name.isBlank())
                    .mapToInt(table::column)
                    .toArray();
            OptionalInt renewal =
                    table.find(".*(majorrehab|reconstruct|renew|rebuilt|replaced).*|(last)?(rehab|repair)(year)?");
            Map<Integer, Double> yearColumns = IntStream.range(0, table.width())
                    .filter(c -> table.heading(c).matches("(?i)(b?ci[ _]?)?(19|20)\\d\\d"))
                    .boxed()
                    .collect(Collectors.toMap(
                            c -> c, c -> Double.valueOf(table.heading(c).replaceAll("\\D", ""))));
            int year = yearColumns.isEmpty()
                    ? column(
                            table,
                            null,
                            "year|date|inspect(ion|ed)(year|date)?|(year|date)(of)?inspect.*",
                            "a column headed year, or a column for each year")
                    : -1;
            OptionalInt index = settings.getCondition() != null
                    ? OptionalInt.of(table.column(settings.getCondition()))
                    : table.find(INDEX);
            int[] deru = year < 0 || index.isPresent()
                    ? null
                    : Stream.of("d|degree", "e|extent", "r|relevancy")
                            .mapToInt(pattern -> column(table, null, pattern, "condition"))
                            .toArray();
            OptionalInt weight = table.find("w|weight");
            while (table.next()) {
                rows++;
                double opened = yearIn(table, built);
                if (table.text(id).isEmpty()) {
                    undated.add(table.line());
                    continue;
                }
                History history = bridges.computeIfAbsent(
                        table.text(id),
                        _ -> new History(
                                IntStream.of(traits).mapToObj(table::text).toList(),
                                new TreeSet<>(),
                                opened,
                                new TreeMap<>()));
                renewal.stream()
                        .mapToDouble(c -> yearIn(table, c))
                        .filter(Double::isFinite)
                        .forEach(history.renewals()::add);
                Map<Double, Double> found = new HashMap<>();
                yearColumns.forEach((c, when) -> found.put(when, rating(table, c, 100)));
                if (year >= 0) {
                    found.put(
                            yearIn(table, year),
                            deru == null ? rating(table, index.getAsInt(), 100) : indexOfRatings(table, deru));
                }
                if (deru == null && found.values().removeIf(value -> value == 0)) {
                    zero.add(table.line());
                }
                found.entrySet()
                        .removeIf(entry ->
                                entry.getKey().isNaN() || entry.getValue().isNaN());
                if (Double.isNaN(history.built()) || found.isEmpty()) {
                    (found.isEmpty() ? unrated : undated).add(table.line());
                } else if (deru == null && found.keySet().stream().anyMatch(history.ratings()::containsKey)) {
                    repeated.add(table.line());
                }
                double share = deru != null && weight.isPresent() && !found.isEmpty()
                        ? table.numberOrAbsent(weight.getAsInt())
                        : 1;
                if (!(share > 0)) {
                    throw table.fault(weight.orElseThrow(), "a weight must be above 0");
                }
                found.forEach((when, value) -> history.ratings()
                        .merge(when, new double[] {share * value, share}, (a, b) -> Vectors.plus(a, 1, b)));
            }
            table.warning().ifPresent(execution::warn);
        }
        Stream.of(undated, unrated, zero, repeated)
                .forEach(each -> each.warning(file).ifPresent(execution::warn));
    }

    /** The condition index of one row's degree, extent and relevancy, each rated up to 4. */
    private static double indexOfRatings(TableReader table, int[] columns) {
        return 100
                * (1
                        - IntStream.of(columns)
                                .mapToDouble(c -> rating(table, c, 4) / 4)
                                .reduce(1, (a, b) -> a * b));
    }

    private static int column(TableReader table, String given, String pattern, String option) {
        return given != null && !given.isBlank() ? table.column(given) : table.require(pattern, option);
    }

    private static double rating(TableReader table, int column, double highest) {
        double value = table.numberOrAbsent(column);
        if (value < 0 || value > highest) {
            throw table.fault(column, table.text(column) + " is outside 0 to " + Numbers.format(highest));
        }
        return value;
    }

    /** The year in a number, a date or a spreadsheet's serial day. Two or three digits count from 1911, as in Taiwan. */
    private static double yearIn(TableReader table, int column) {
        double number = table.number(column);
        if (number > 0 && number < 80_000) {
            return Math.floor(number < 200 ? number + 1911 : number > 2300 ? 1900 + (number - 1.5) / 365.25 : number);
        }
        Matcher year =
                Pattern.compile("(?<!\\d)(1[6-9]|20)\\d\\d(?=(\\d{4})?(?!\\d))").matcher(table.text(column));
        if (year.find()) {
            return Double.parseDouble(year.group());
        }
        if (number != 0 && !Double.isNaN(table.numberOrAbsent(column))) {
            throw table.fault(column, table.text(column) + " is no year or date; write the year with four digits");
        }
        return Double.NaN;
    }
}
