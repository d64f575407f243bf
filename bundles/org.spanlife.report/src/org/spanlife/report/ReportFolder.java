package org.spanlife.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.spanlife.core.BadInputException;
import org.spanlife.core.result.Result;
import org.spanlife.core.storage.SafeFiles;
import org.spanlife.report.internal.Cover;
import org.spanlife.report.internal.FolderUpdate;
import org.spanlife.report.internal.Publication;

/**
 * Writes {@code report.html}, and for each result a workbook and a CSV file per table, named after the result. They replace
 * an earlier report together or not at all. A file of the user's that has one of their names is kept under another.
 *
 * @since 1.0
 */
public final class ReportFolder {
    private ReportFolder() {}

    private interface Staging {
        List<String> into(FolderUpdate update) throws IOException;
    }

    /** Makes the folder if need be, so that a bad path is found before a long run, and undoes a write that was cut short. */
    public static void create(Path folder) {
        update(folder, _ -> List.of());
    }

    /** @return the report */
    public static Path write(String title, String description, List<Result> results, Path folder) {
        return write(title, description, results, folder, List.of(), _ -> {});
    }

    /**
     * @param studies the names of all the model's studies, so that each gets the same files whichever are run; or none
     * @param notes is told of each file of the user's that was kept under another name
     * @return the report
     * @since 1.1
     */
    public static Path write(
            String title,
            String description,
            List<Result> results,
            Path folder,
            List<String> studies,
            Consumer<String> notes) {
        return write(Cover.of(title, description), results, folder, studies, notes);
    }

    static Path write(Cover cover, List<Result> results, Path folder, List<String> studies, Consumer<String> notes) {
        // The page is made while the tables are written.
        CompletableFuture<String> html = CompletableFuture.supplyAsync(() -> HtmlReport.render(cover, results));
        update(
                        folder,
                        update -> new Publication(folder, update, cover.title(), studies)
                                .stage(results, () -> await(html)))
                .forEach(notes);
        return folder.resolve(Publication.REPORT);
    }

    private static String await(CompletableFuture<String> html) {
        try {
            return html.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static List<String> update(Path folder, Staging staging) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw BadInputException.cannotWrite(folder, e);
        }
        return SafeFiles.exclusively(folder.resolve(Publication.REPORT), () -> {
            try (FolderUpdate update = new FolderUpdate(folder)) {
                List<String> notes = staging.into(update);
                update.commit();
                return notes;
            } catch (IOException e) {
                throw BadInputException.cannotWrite(folder, e);
            }
        });
    }
}
