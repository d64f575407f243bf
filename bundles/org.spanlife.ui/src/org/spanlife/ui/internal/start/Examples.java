package org.spanlife.ui.internal.start;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.FrameworkUtil;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.storage.ModelFiles;
import org.spanlife.ui.internal.app.Ui;

/** The example models, which the build copies into this bundle. */
final class Examples {
    static final String FIRST = "t-girder.bridge";

    record Example(URL location, String title, String summary) {
        Model load() {
            return read(location);
        }
    }

    private Examples() {}

    static List<Example> all() {
        return Collections.list(FrameworkUtil.getBundle(Examples.class).findEntries("examples", "*.bridge", false))
                .stream()
                .sorted(Comparator.comparing(
                                (URL location) -> !location.getPath().endsWith(FIRST))
                        .thenComparing(URL::getPath))
                .map(location -> {
                    Model model = read(location);
                    return new Example(
                            location,
                            model.getName(),
                            Objects.requireNonNullElse(model.getDescription(), "")
                                    .replaceFirst("(?s)(?<=\\.) .*", ""));
                })
                .toList();
    }

    static Model read(URL location) {
        try (InputStream content = location.openStream()) {
            Ui.engine();
            return ModelFiles.read(content, location.getPath());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
