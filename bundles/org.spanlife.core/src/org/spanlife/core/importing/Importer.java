package org.spanlife.core.importing;

import java.nio.file.Path;
import java.util.List;
import org.spanlife.core.contribution.Contribution;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.model.study.ImportSettings;
import org.spanlife.core.result.Result;
import org.spanlife.core.run.Execution;

/** A contribution to {@code org.spanlife.core.importers}. */
public interface Importer<S extends ImportSettings> extends Contribution<S> {
    /**
     * Adds what the files hold to a model, which may be empty, and reports what it read. The model is the importer's
     * alone while it works, and is discarded if it throws.
     *
     * @throws org.spanlife.core.BadInputException naming file, line and cause, if a file cannot be understood
     */
    Result.Builder read(List<Path> files, S settings, Model model, Execution execution);
}
