package org.spanlife.lcc.internal.learning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanlife.core.BadInputException;
import org.spanlife.core.model.study.DecimalMark;
import org.spanlife.core.run.Execution;
import org.spanlife.io.Omissions;
import org.spanlife.io.TableReader;
import org.spanlife.lcc.model.RepairImport;

/** Reads past repairs from a table. A column of a few words becomes a factor of 0 or 1 for each. */
final class RepairTable {
    private static final int MOST_WORDS = 8;

    final List<String> names = new ArrayList<>();
    final Repairs repairs;

    RepairTable(Path file, RepairImport settings, Execution execution) {
        Optional<NavigableMap<Double, Double>> index = Optional.ofNullable(settings.getPriceIndex())
                .filter(text -> !text.isBlank())
                .map(text -> priceIndex(Path.of(text)));
        Omissions free = new Omissions("had no cost above 0 and were left out");
        Omissions lacking = new Omissions("lacked a factor, or a year that the price index covers, and were left out");
        List<Map<Integer, Object>> rows = new ArrayList<>();
        List<Double> logCosts = new ArrayList<>();
        try (TableReader table = new TableReader(file, settings)) {
            int cost = settings.getCost() != null ? table.column(settings.getCost()) : onlyCost(table, file);
            int year = index.isEmpty()
                    ? -1
                    : settings.getYear() != null
                            ? table.column(settings.getYear())
                            : table.require("(repair)?year", "year");
            int[] columns = settings.getFactors() != null
                    ? Stream.of(settings.getFactors().split(","))
                            .mapToInt(table::column)
                            .filter(c -> c != cost)
                            .toArray()
                    : IntStream.range(0, table.width())
                            .filter(c -> c != cost
                                    && !isCost(table, c)
                                    && !table.heading(c).matches("(?i)id|no\\.?|name"))
                            .toArray();
            Set<Integer> numeric =
                    IntStream.of(columns).filter(table::isNumeric).boxed().collect(Collectors.toSet());
            while (table.next()) {
                double level = index.map(levels -> levels.lastEntry().getValue()
                                / levels.getOrDefault(
                                        table.number(year) + (table.number(year) < 200 ? 1911 : 0), Double.NaN))
                        .orElse(1.0);
                if (!(table.numberOrAbsent(cost) > 0)) {
                    free.add(table.line());
                } else if (Double.isNaN(level) || numeric.stream().anyMatch(c -> Double.isNaN(table.number(c)))) {
                    lacking.add(table.line());
                } else {
                    rows.add(IntStream.of(columns)
                            .boxed()
                            .distinct()
                            .collect(Collectors.toMap(
                                    c -> c, c -> numeric.contains(c) ? (Object) table.number(c) : table.text(c))));
                    logCosts.add(Math.log(table.number(cost) * level * settings.getCostScale()));
                }
            }
            table.warning().ifPresent(execution::warn);
            List<ToDoubleFunction<Map<Integer, Object>>> factors = new ArrayList<>();
            for (int column : columns) {
                List<Object> words = numeric.contains(column)
                        ? List.of()
                        : rows.stream().map(row -> row.get(column)).distinct().toList();
                if (numeric.contains(column)) {
                    names.add(table.heading(column));
                    factors.add(row -> (Double) row.get(column));
                } else if (words.size() > MOST_WORDS) {
                    execution.warn("'" + table.heading(column) + "' has more than " + MOST_WORDS
                            + " different texts, and is not used.");
                } else {
                    words.forEach(word -> names.add(table.heading(column) + " is " + word));
                    words.forEach(word -> factors.add(row -> word.equals(row.get(column)) ? 1 : 0));
                }
            }
            // Shuffled once, so that folds do not follow the order of the file.
            int[] order = execution.stream(-1).permutation(rows.size());
            repairs = new Repairs(
                    IntStream.of(order)
                            .mapToObj(i -> factors.stream()
                                    .mapToDouble(factor -> factor.applyAsDouble(rows.get(i)))
                                    .toArray())
                            .toList(),
                    IntStream.of(order).mapToDouble(logCosts::get).toArray());
        }
        Stream.of(free, lacking).forEach(each -> each.warning(file).ifPresent(execution::warn));
    }

    private static boolean isCost(TableReader table, int column) {
        return table.heading(column).matches("(?i).*(cost|price|费用|費用|经费|經費).*");
    }

    private static int onlyCost(TableReader table, Path file) {
        int[] costs = IntStream.range(0, table.width())
                .filter(column -> isCost(table, column))
                .toArray();
        if (costs.length != 1) {
            throw new BadInputException(
                    file + ": " + costs.length + " headings speak of cost; set cost to the one to learn"
                            + IntStream.of(costs)
                                    .mapToObj(table::heading)
                                    .collect(Collectors.joining(", ", costs.length == 0 ? "" : ": ", "")));
        }
        return costs[0];
    }

    private static NavigableMap<Double, Double> priceIndex(Path file) {
        NavigableMap<Double, Double> levels = new TreeMap<>();
        try (TableReader table = new TableReader(file, null, DecimalMark.DETECT)) {
            while (table.next()) {
                if (!(table.required(1) > 0)) {
                    throw table.fault(1, "an index must be above 0");
                }
                levels.put(table.required(0), table.required(1));
            }
        }
        return levels;
    }
}
