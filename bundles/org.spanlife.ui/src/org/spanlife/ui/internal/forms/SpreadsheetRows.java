package org.spanlife.ui.internal.forms;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.spanlife.core.BadInputException;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.meta.Fields;
import org.spanlife.ui.internal.document.Document;

/** The rows of a grid as the tab-separated text that spreadsheets put on the clipboard. */
final class SpreadsheetRows {
    private static final CSVFormat FORMAT = CSVFormat.TDF
            .builder()
            .setIgnoreSurroundingSpaces(false)
            .setLenientEof(true)
            .setTrailingData(true)
            .get();

    private SpreadsheetRows() {}

    static String write(List<EObject> rows, List<EStructuralFeature> columns) {
        return rows.stream()
                .map(row -> FORMAT.format(
                        columns.stream().map(field -> FieldText.of(row, field)).toArray()))
                .collect(Collectors.joining("\n"));
    }

    /**
     * Writes over the rows from {@code first} and adds any further ones. A first line of headings says which columns
     * these are. Nothing changes unless every cell is understood.
     */
    static void paste(
            String text,
            Document document,
            EObject owner,
            EReference list,
            List<EStructuralFeature> columns,
            int first) {
        List<List<String>> lines = lines(text);
        if (lines.isEmpty()
                || Fields.flag(list.getEReferenceType(), "extensible")
                || list.getEReferenceType().isAbstract()) {
            throw new BadInputException(
                    lines.isEmpty()
                            ? "Copy some rows in a spreadsheet first."
                            : "These elements are of several kinds. Copy and paste them in the outline.");
        }
        List<EStructuralFeature> named = lines.getFirst().stream()
                .flatMap(cell ->
                        columns.stream().filter(field -> isHeading(cell, field)).limit(1))
                .toList();
        boolean headed = named.size() == lines.getFirst().size();
        List<EStructuralFeature> fields = headed ? named : columns;
        Map<EStructuralFeature, List<EObject>> candidates = new HashMap<>();
        List<List<List<Object>>> parsed = new ArrayList<>();
        for (int line = headed ? 1 : 0; line < lines.size(); line++) {
            List<List<Object>> values = new ArrayList<>();
            for (String cell : lines.get(line)) {
                if (values.size() == fields.size()) {
                    throw new BadInputException("Nothing was pasted. Line " + (line + 1) + " has more than the "
                            + fields.size() + " columns of this table.");
                }
                EStructuralFeature field = fields.get(values.size());
                try {
                    values.add(FieldText.parse(
                            field,
                            cell.strip(),
                            () -> candidates.computeIfAbsent(
                                    field,
                                    _ -> FieldText.candidates(document.model(), field)
                                            .get())));
                } catch (IllegalArgumentException e) {
                    throw new BadInputException(
                            "Nothing was pasted. Line " + (line + 1) + ", " + Fields.label(field) + ": "
                                    + e.getMessage() + ".",
                            e);
                }
            }
            parsed.add(values);
        }
        document.change("Paste", owner, () -> {
            List<?> existing = List.copyOf(Fields.values(owner, list));
            for (int i = 0; i < parsed.size(); i++) {
                EObject row = first + i < existing.size()
                        ? (EObject) existing.get(first + i)
                        : EcoreUtil.create(list.getEReferenceType());
                for (int c = 0; c < parsed.get(i).size(); c++) {
                    FieldText.set(row, fields.get(c), parsed.get(i).get(c));
                }
                if (row.eContainer() == null) {
                    Fields.add(owner, list, row);
                }
            }
            Elements.assignIds(document.model());
        });
    }

    private static boolean isHeading(String cell, EStructuralFeature field) {
        return Stream.of(
                        field.getName(),
                        Fields.label(field),
                        Fields.detail(field, "short").orElse(field.getName()))
                .anyMatch(cell.strip()::equalsIgnoreCase);
    }

    private static List<List<String>> lines(String text) {
        try (CSVParser parser = CSVParser.parse(text, FORMAT)) {
            return parser.stream()
                    .map(CSVRecord::toList)
                    .filter(cells -> !String.join("", cells).isBlank())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
