package org.spanlife.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.spanlife.core.BadInputException;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.result.Result;
import org.spanlife.core.result.Table;
import org.spanlife.core.storage.SafeFiles;

/** Writes {@code report.html}, and for each result a workbook and a CSV file per table, named after the result. */
public final class ReportFolder {
    private static final int LONGEST_STEM = 60;

    private ReportFolder() {}

    /** Makes the folder if need be, so that a bad path is found before a long run. */
    public static void create(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw BadInputException.cannotWrite(folder, e);
        }
    }

    /** @return the report */
    public static Path write(String title, String description, List<Result> results, Path folder) {
        create(folder);
        Set<String> stems = new HashSet<>();
        for (Result result : results) {
            if (!result.tables().isEmpty()) {
                String stem = Elements.freshId(
                        result.name()
                                .substring(
                                        0, Math.min(LONGEST_STEM, result.name().length())),
                        stems);
                SafeFiles.replace(folder.resolve(stem + ".xlsx"), Spreadsheets.xlsx(withSummary(result)));
                writeTables(result, stem, folder);
            }
        }
        Path report = folder.resolve("report.html");
        SafeFiles.replace(report, HtmlReport.render(title, description, results).getBytes(StandardCharsets.UTF_8));
        return report;
    }

    /** A workbook travels alone, so it opens with the figures and the warnings. */
    private static List<Table> withSummary(Result result) {
        Table.Builder summary =
                Table.builder("summary", "Summary").column("item", "Item").column("value", "Value");
        result.summary().forEach(figure -> summary.row(figure.column().heading(), figure.value()));
        result.warnings().forEach(warning -> summary.row("Warning", warning));
        summary.row("Model SHA-256", result.provenance().modelHash())
                .row("Seed", Long.toString(result.provenance().seed()));
        List<Table> tables = new ArrayList<>(List.of(summary.build()));
        tables.addAll(result.tables());
        return tables;
    }

    /** Also removes this result's tables of an earlier run that it no longer has, which would otherwise pass for current. */
    private static void writeTables(Result result, String stem, Path folder) {
        Path index = folder.resolve("." + stem + ".tables");
        List<String> keys = result.tables().stream().map(Table::key).toList();
        try {
            for (String earlier : Files.exists(index) ? Files.readAllLines(index) : List.<String>of()) {
                if (!keys.contains(earlier) && earlier.matches("\\w+")) {
                    Files.deleteIfExists(folder.resolve(stem + "." + earlier + ".csv"));
                }
            }
            Files.write(index, keys);
        } catch (IOException e) {
            throw BadInputException.cannotWrite(index, e);
        }
        result.tables()
                .forEach(table ->
                        SafeFiles.replace(folder.resolve(stem + "." + table.key() + ".csv"), Spreadsheets.csv(table)));
    }
}
