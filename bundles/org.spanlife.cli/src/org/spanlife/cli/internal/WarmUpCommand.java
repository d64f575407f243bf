package org.spanlife.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.spanlife.core.BadInputException;
import org.spanlife.core.result.Result;
import org.spanlife.core.storage.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Runs models while Java notes the classes and the code that they need. The launcher makes its ahead-of-time cache from those notes. */
@Command(name = "warm-up", description = "Run some models once, so that later runs of their like are quicker.")
final class WarmUpCommand implements Callable<Integer> {
    @ParentCommand
    Spanlife spanlife;

    @Parameters(arity = "1..*", paramLabel = "MODEL", description = "A .bridge file.")
    List<Path> files;

    @Override
    public Integer call() throws IOException {
        if (!Boolean.getBoolean("spanlife.warming")) {
            throw new BadInputException(
                    "warm-up must be the first word of the command. It works only on Linux and macOS, in Spanlife's own"
                            + " product, with no plug-in installed and no option for Java's class archives");
        }
        files.forEach(ModelFiles::load);
        for (Path file : files) {
            if (rehearse(file) == Spanlife.BAD_INPUT) {
                throw new BadInputException(file + " cannot be run, so nothing was warmed up");
            }
        }
        return spanlife.print(Result.builder()
                .figure("models", "Models run", "", files.size())
                .build("Warm-up: Java now makes its cache", Spanlife.provenance("", 0)));
    }

    /** The launcher deletes the temporary folder, even after a signal. */
    private int rehearse(Path file) throws IOException {
        Path report = Files.createTempDirectory("report");
        return new Spanlife(spanlife.engine, new PrintWriter(Writer.nullWriter()))
                .execute(
                        "run", "--no-cache", "--threads=" + spanlife.threads, "--out=" + report, "--", file.toString());
    }
}
