package org.spanlife.report.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.result.Result;
import org.spanlife.core.result.Table;
import org.spanlife.report.Spreadsheets;

/** Decides which files of a folder one report writes, removes and sets aside. */
public final class Publication {
    public static final String REPORT = "report.html";

    private static final String BRAND = "<p class=\"brand\">Spanlife report</p>";
    private static final String SEAL = "<!-- SHA-256 of the above: ";
    /** Names that Windows takes for devices, whatever follows the dot. */
    private static final String DEVICES = "con|prn|aux|nul|(com|lpt)\\d";

    private static final int LONGEST_STEM = 60;
    private static final int HASH_DIGITS = 6;

    private final Path folder;
    private final FolderUpdate update;
    private final String title;
    private final List<String> studies;
    private final Set<String> stems = new HashSet<>();
    /** Files of earlier runs that are as they were written. Any other is the user's. */
    private final Set<String> replaceable = new HashSet<>();

    private final List<String> notes = new ArrayList<>();

    /** {@code studies} names all those of the model, or is empty if they are not known. */
    public Publication(Path folder, FolderUpdate update, String title, List<String> studies) {
        this.folder = folder;
        this.update = update;
        this.title = title;
        this.studies = studies;
    }

    /** @return a sentence for each file of the user's that was in the way */
    public List<String> stage(List<Result> results, Supplier<String> html) throws IOException {
        List<String> names = results.stream().map(Result::name).toList();
        boolean wholeModel = !studies.isEmpty() && names.containsAll(studies);
        List<StudyFiles> earlier = StudyFiles.in(folder);
        List<StudyFiles> outdated = new ArrayList<>();
        for (StudyFiles files : earlier) {
            boolean superseded = files.namesItsStudy()
                    ? names.stream().anyMatch(files::isOfStudy) || wholeModel && files.isOfModel(title)
                    : names.stream().anyMatch(name -> slug(name).equals(files.stem()));
            if (superseded) {
                outdated.add(files);
                replaceable.addAll(files.untouched(folder));
            } else {
                stems.add(files.stem());
            }
        }
        for (Result result : results) {
            if (!result.tables().isEmpty()) {
                stage(result, stem(result.name(), names));
            }
        }
        // Tables that a study no longer has would otherwise pass for current.
        replaceable.forEach(update::remove);
        outdated.forEach(files -> update.remove(files.fileName()));
        Path report = folder.resolve(REPORT);
        if (Files.isRegularFile(report) && isUntouched(Files.readAllBytes(report))) {
            replaceable.add(REPORT);
        }
        put(REPORT, sealed(html.get().getBytes(StandardCharsets.UTF_8)));
        return notes;
    }

    /** The page belongs to no one study, so it carries its own hash. */
    private static byte[] sealed(byte[] html) {
        byte[] seal = (SEAL + FolderUpdate.hash(html) + " -->\n").getBytes(StandardCharsets.US_ASCII);
        return ByteBuffer.allocate(html.length + seal.length)
                .put(html)
                .put(seal)
                .array();
    }

    /** A page of version 1.0 has no hash, and is known by its heading. */
    private static boolean isUntouched(byte[] page) {
        String bytes = new String(page, StandardCharsets.ISO_8859_1);
        int end = bytes.lastIndexOf(SEAL);
        return end < 0 ? bytes.contains(BRAND) : Arrays.equals(page, sealed(Arrays.copyOf(page, end)));
    }

    private static String slug(String name) {
        return Elements.freshId(name.substring(0, Math.min(LONGEST_STEM, name.length())), new HashSet<>());
    }

    /** Names that differ only in what a file name drops are told apart by a hash, which no order of runs changes. */
    private String stem(String name, List<String> written) {
        String slug = slug(name);
        boolean shared = stems.contains(slug)
                || slug.matches(DEVICES)
                || (studies.isEmpty() ? written : studies)
                        .stream()
                                .anyMatch(other ->
                                        !other.equals(name) && slug(other).equals(slug));
        String hash = FolderUpdate.hash(name.getBytes(StandardCharsets.UTF_8)).substring(0, HASH_DIGITS);
        return Elements.freshId(shared ? slug + "-" + hash : slug, stems);
    }

    private void stage(Result result, String stem) throws IOException {
        StudyFiles files = new StudyFiles(stem, title, result.name());
        put(files, stem + ".xlsx", Spreadsheets.xlsx(withSummary(result)));
        for (Table table : result.tables()) {
            put(files, stem + "." + table.key() + ".csv", Spreadsheets.csv(table));
        }
        update.put(files.fileName(), files.content());
    }

    private void put(StudyFiles files, String name, byte[] content) throws IOException {
        put(name, content);
        files.add(name, content);
    }

    private void put(String name, byte[] content) throws IOException {
        Path file = folder.resolve(name);
        if (Files.isRegularFile(file) && !replaceable.contains(name)) {
            int dot = name.lastIndexOf('.');
            String kept;
            int number = 1;
            do {
                kept = name.substring(0, dot) + ".kept-" + number++ + name.substring(dot);
            } while (Files.exists(folder.resolve(kept), LinkOption.NOFOLLOW_LINKS));
            update.put(kept, Files.readAllBytes(file));
            notes.add(file + " was not as Spanlife wrote it, and is kept as " + kept);
        }
        update.put(name, content);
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
}
