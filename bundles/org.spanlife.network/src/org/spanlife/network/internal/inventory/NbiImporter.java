package org.spanlife.network.internal.inventory;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.spanlife.core.BadInputException;
import org.spanlife.core.importing.Importer;
import org.spanlife.core.meta.Fields;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.result.Result;
import org.spanlife.core.run.Execution;
import org.spanlife.io.Containers;
import org.spanlife.network.model.Asset;
import org.spanlife.network.model.NbiImport;

/** Reads the Federal Highway Administration's comma-delimited files, as published. */
public final class NbiImporter implements Importer<NbiImport> {
    /** A file is a later year of a state if its inspections are this much later on average. */
    private static final double LATER = 0.4;

    /** Where a bridge was seen. */
    private record Sighting(Path file, long line, String key, DoubleSummaryStatistics dates, String state) {}

    @Override
    public Class<NbiImport> settingsType() {
        return NbiImport.class;
    }

    @Override
    public Result.Builder read(List<Path> files, NbiImport settings, Model model, Execution execution) {
        Register register = new Register();
        Map<String, Sighting> latest = new LinkedHashMap<>();
        for (Path file : files) {
            try (BufferedReader lines =
                    new BufferedReader(new InputStreamReader(Containers.open(file, null), StandardCharsets.UTF_8))) {
                read(file, lines, register, execution)
                        .forEach((identity, seen) -> latest.merge(
                                identity,
                                seen,
                                BinaryOperator.maxBy(Comparator.comparingDouble(
                                        each -> each.dates().getAverage()))));
            } catch (IOException e) {
                throw BadInputException.cannotRead(file, e);
            }
        }
        Map<String, Double> newest = latest.values().stream()
                .collect(Collectors.toMap(Sighting::state, seen -> seen.dates().getAverage(), Math::max));
        latest.forEach((identity, seen) -> {
            if (seen.dates().getAverage() < newest.get(seen.state()) - LATER && register.remove(identity)) {
                register.skip(seen.file(), seen.line(), seen.key(), "it is no longer in the state's latest file");
            }
        });
        return register.finish(files, model);
    }

    private static Map<String, Sighting> read(Path file, BufferedReader lines, Register register, Execution execution)
            throws IOException {
        Map<String, Sighting> seen = new LinkedHashMap<>();
        Map<String, DoubleSummaryStatistics> dates = new HashMap<>();
        NbiRow row = new NbiRow("");
        long line = 0;
        for (String text = lines.readLine(); text != null; text = lines.readLine()) {
            if (++line % 10_000 == 0) {
                execution.report("Reading, at line " + Numbers.format(line), 0);
            }
            if (!row.hasItems() || text.regionMatches(true, 0, "STATE_CODE", 0, 10)) {
                row = new NbiRow(text);
                continue;
            }
            if (text.replace('\u001a', ' ').replace(',', ' ').isBlank()) {
                continue;
            }
            int cells = row.read(text);
            String key = row.state() + "-" + row.text("008");
            // Years pad the same number differently. Within one file, different padding is a different bridge.
            String identity = row.state() + "-" + row.text("008").replaceFirst("^0+", "");
            identity =
                    seen.containsKey(identity) && !seen.get(identity).key().equals(key) ? key + " as padded" : identity;
            if (cells != row.width) {
                register.reject(
                        file, line, key, "the row has " + cells + " cells, and the file " + row.width + " columns");
            } else if (!row.text("005A").isEmpty() && row.number("005A") != 1) {
                register.skip(file, line, key, "it describes a route under a bridge");
            } else if (row.text("008").isEmpty() || !(row.number("049") > 0 && row.number("049") < 1e6)) {
                register.reject(file, line, key, "it has no structure number or no length");
            } else if (seen.containsKey(identity)) {
                register.skip(
                        file,
                        line,
                        key,
                        "it repeats the structure number of line "
                                + seen.get(identity).line());
            } else {
                Asset asset = row.asset();
                DoubleSummaryStatistics own = dates.computeIfAbsent(row.state(), _ -> new DoubleSummaryStatistics());
                Fields.optional(asset.isSetInspected(), asset.getInspected()).ifPresent(own);
                seen.put(
                        identity,
                        new Sighting(
                                file, line, asset.getKey(), own, row.state().intern()));
                register.add(identity, asset);
            }
        }
        if (!row.hasItems()) {
            throw new BadInputException(
                    file
                            + ": no row has headings such as STRUCTURE_NUMBER_008 ; use the comma-delimited file, or 'import inventory' for another table");
        }
        return seen;
    }
}
