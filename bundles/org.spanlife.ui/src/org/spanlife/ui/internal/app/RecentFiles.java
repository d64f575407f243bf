package org.spanlife.ui.internal.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.spanlife.core.storage.UserFolder;

/** The models last opened or saved, newest first. */
public final class RecentFiles {
    private static final int MOST = 10;

    private RecentFiles() {}

    private static Path store() {
        return UserFolder.path().resolve("recent-files");
    }

    public static List<Path> list() {
        try {
            return Files.readAllLines(store()).stream()
                    .map(Path::of)
                    .filter(Files::isRegularFile)
                    .toList();
        } catch (IOException | InvalidPathException noList) {
            return List.of();
        }
    }

    /** Where file dialogs start. */
    public static Path folder() {
        return list().stream()
                .findFirst()
                .map(Path::getParent)
                .orElse(Path.of("").toAbsolutePath());
    }

    public static void add(Path file) {
        try {
            Files.write(
                    store(),
                    Stream.concat(Stream.of(file), list().stream())
                            .distinct()
                            .limit(MOST)
                            .map(Path::toString)
                            .toList());
        } catch (IOException e) {
            Platform.getLog(RecentFiles.class).warn("The list of recent files cannot be written", e);
        }
    }
}
