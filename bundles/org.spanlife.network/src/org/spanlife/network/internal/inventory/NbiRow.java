package org.spanlife.network.internal.inventory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.spanlife.network.model.Asset;
import org.spanlife.network.model.Build;
import org.spanlife.network.model.NetworkFactory;
import org.spanlife.network.model.NetworkPackage;
import org.spanlife.network.model.Scour;

/** One line of a National Bridge Inventory file, whose items are found by the numbers that end their headings. */
final class NbiRow {
    private static final Pattern HEADING = Pattern.compile("(?i).*_(\\d{3}[A-Z]?)");
    private static final Set<String> EASTERN = Set.of("66", "69");
    private static final int NO_DETOUR = 199;

    private final Map<String, Integer> columns = new HashMap<>();
    private final char separator;
    final int width;
    private List<String> cells = List.of();

    NbiRow(String header) {
        separator = header.contains(",") ? ',' : header.contains(";") ? ';' : '\t';
        List<String> headings = split(header, "\"");
        width = headings.size();
        for (int i = 0; i < width; i++) {
            Matcher item = HEADING.matcher(unquote(headings.get(i)));
            if (item.matches()) {
                columns.putIfAbsent(item.group(1).toUpperCase(Locale.ROOT), i);
            }
        }
    }

    boolean hasItems() {
        return columns.keySet().containsAll(List.of("001", "008", "049"));
    }

    /** Takes a line, and returns its number of cells. Quotes are no more than text unless there are too many commas. */
    int read(String line) {
        cells = split(line, "");
        for (String quotes : List.of("\"", "'", "\"'")) {
            if (cells.size() > width) {
                List<String> joined = split(line, quotes);
                cells = joined.size() == width ? joined : cells;
            }
        }
        int count = cells.size();
        while (count > width && cells.get(count - 1).isBlank()) {
            count--;
        }
        return count;
    }

    private List<String> split(String line, String quotes) {
        List<String> cells = new ArrayList<>();
        for (int start = 0; start <= line.length(); ) {
            int closing = start < line.length() && quotes.indexOf(line.charAt(start)) >= 0
                    ? line.indexOf("" + line.charAt(start) + separator, start + 1)
                    : -1;
            int end = closing >= 0 ? closing + 1 : line.indexOf(separator, start);
            end = end < 0 ? line.length() : end;
            cells.add(line.substring(start, end));
            start = end + 1;
        }
        return cells;
    }

    private static String unquote(String cell) {
        String text = cell.strip();
        boolean quoted = text.length() > 1 && "'\"".indexOf(text.charAt(0)) >= 0 && text.endsWith(text.substring(0, 1));
        return quoted ? unquote(text.substring(1, text.length() - 1)) : text;
    }

    String text(String item) {
        int column = columns.getOrDefault(item, Integer.MAX_VALUE);
        return column < cells.size() ? unquote(cells.get(column)) : "";
    }

    /** NaN if the item is no number. */
    double number(String item) {
        // A comma inside a number is a decimal mark beside semicolons, and otherwise groups thousands.
        String text = text(item).replace(",", separator == ';' ? "." : "");
        try {
            return !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1))
                    ? Double.parseDouble(text)
                    : Double.NaN;
        } catch (NumberFormatException _) {
            return Double.NaN;
        }
    }

    String state() {
        return text("001").length() == 1 ? "0" + text("001") : text("001");
    }

    Asset asset() {
        Asset asset = NetworkFactory.eINSTANCE.createAsset();
        asset.setKey(state() + "-" + text("008"));
        asset.setName(
                (text("007") + " over " + text("006A")).replace("&amp;", "&").replaceAll("[\\s\\p{Cntrl}]+", " "));
        asset.setLength(number("049"));
        Register.offer(asset, NetworkPackage.Literals.ASSET__WIDTH, number("052"));
        if (!asset.isSetWidth() && number("032") > 0) {
            asset.setWidth(number("032"));
            Register.markDefault(asset, NetworkPackage.Literals.ASSET__WIDTH);
        }
        Stream.of("058", "059", "060", "062")
                .mapToDouble(this::number)
                .filter(rating -> rating >= 0 && rating <= 9)
                .min()
                .ifPresent(asset::setCondition);
        Register.offer(asset, NetworkPackage.Literals.ASSET__INSPECTED, date(number("090")));
        DoubleStream.of(number("027"), number("106"))
                .filter(year -> year > 1500 && year < 2200)
                .max()
                .ifPresent(year -> asset.setRenewed((int) year));
        Register.offer(asset, NetworkPackage.Literals.ASSET__TRAFFIC, number("029"));
        Register.offer(asset, NetworkPackage.Literals.ASSET__TRUCKS, number("109"));
        Register.offer(asset, NetworkPackage.Literals.ASSET__DETOUR, Math.min(NO_DETOUR, number("019")));
        asset.setBuild(build());
        asset.setScour(
                switch (text("113").replace(".0", "")) {
                    case "0", "1", "2", "3" -> Scour.CRITICAL;
                    case "U", "T", "6" -> Scour.UNKNOWN;
                    default -> Scour.NONE;
                });
        if (text("113").isEmpty()) {
            Register.markDefault(asset, NetworkPackage.Literals.ASSET__SCOUR);
        }
        if (number("016") > 0 && number("017") > 0) {
            Register.offer(
                    asset,
                    NetworkPackage.Literals.ASSET__LATITUDE,
                    (state().equals("60") ? -1 : 1) * degrees(number("016")));
            Register.offer(
                    asset,
                    NetworkPackage.Literals.ASSET__LONGITUDE,
                    (EASTERN.contains(state()) ? 1 : -1) * degrees(number("017")));
        }
        return asset;
    }

    private Build build() {
        return number("043B") == 19
                ? Build.CULVERT
                : switch ((int) number("043A")) {
                    case 1, 2 -> Build.CONCRETE;
                    case 3, 4 -> Build.STEEL;
                    case 5, 6 -> Build.PRESTRESSED;
                    case 7 -> Build.TIMBER;
                    default -> Build.OTHER;
                };
    }

    /** The middle of the month MMYY, as a year. Inspections began in 1968. */
    private static double date(double monthAndYear) {
        double month = Math.floor(monthAndYear / 100);
        double year = monthAndYear % 100;
        return month >= 1 && month <= 12
                ? Math.round(100 * (year + (year < 68 ? 2000 : 1900) + (month - 0.5) / 12)) / 100.0
                : Double.NaN;
    }

    /** From DDMMSSss. Some rows stop at the seconds; no state lies within 2° of the equator or of Greenwich. */
    private static double degrees(double written) {
        double packed = written < 2e6 ? 100 * written : written;
        double minutes = Math.floor(packed / 1e4) % 100;
        return minutes > 60
                ? Double.NaN
                : Math.round(1e5 * (Math.floor(packed / 1e6) + minutes / 60 + packed % 1e4 / 360_000)) / 1e5;
    }
}
