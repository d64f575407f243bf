package org.spanlife.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.spanlife.core.AnalysisException;
import org.spanlife.core.BadInputException;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.model.study.Study;
import org.spanlife.core.result.Provenance;
import org.spanlife.core.result.Result;
import org.spanlife.core.run.Engine;
import org.spanlife.core.run.Run;
import org.spanlife.report.JsonOutput;
import org.spanlife.report.ReportFolder;
import org.spanlife.report.TextOutput;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The top command: the options, output and exit codes that all commands share. */
@Command(
        name = "${sys:spanlife.command:-spanlife}",
        version = "${sys:spanlife.version:-Spanlife " + Engine.VERSION + "}",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        description = "Life-cycle engineering of bridges.",
        synopsisSubcommandLabel = "COMMAND",
        footer = "%nExit codes: 0 done, 1 the analysis failed or did not converge, 2 bad input.",
        subcommands = {
            NewCommand.class,
            RunCommand.class,
            ValidateCommand.class,
            ReliabilityCommand.class,
            RainflowCommand.class,
            ImportCommand.class,
            CatalogueCommand.class,
            GuiCommand.class,
            PluginsCommand.class,
            WarmUpCommand.class
        })
public final class Spanlife {
    /** What starts a message on stderr: the name of the command, which a product may change. */
    static final String PREFIX = System.getProperty("spanlife.command", "spanlife") + ": ";

    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    private static final int MOST_THREADS = 1024;

    final Engine engine;
    final PrintWriter out;
    final PrintWriter err = writer(FileDescriptor.err);

    @Option(names = "--json", scope = ScopeType.INHERIT, description = "Print the result as JSON.")
    boolean json;

    @Option(
            names = "--seed",
            paramLabel = "N",
            scope = ScopeType.INHERIT,
            description = "Random seed, in place of the model's.")
    Long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            scope = ScopeType.INHERIT,
            description = "Threads to use (default: all cores). Results do not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--no-cache",
            scope = ScopeType.INHERIT,
            description = "Compute everything afresh, and keep nothing for later runs.")
    boolean noCache;

    @Option(names = "--stack-trace", scope = ScopeType.INHERIT, description = "Show where an error arose.")
    boolean stackTrace;

    Spanlife(Engine engine) {
        this(engine, writer(FileDescriptor.out));
    }

    Spanlife(Engine engine, PrintWriter out) {
        this.engine = engine;
        this.out = out;
    }

    /** A terminal gets its own encoding, unless that is plain ASCII; files and pipes get UTF-8. */
    private static PrintWriter writer(FileDescriptor stream) {
        Charset terminal = System.out.charset();
        boolean own = TerminalProgress.isTerminal() && !terminal.equals(StandardCharsets.US_ASCII);
        return new PrintWriter(new FileOutputStream(stream), true, own ? terminal : StandardCharsets.UTF_8);
    }

    int execute(String... arguments) {
        try {
            return new CommandLine(this)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((fault, _) -> misuse(fault))
                    .setExecutionExceptionHandler((fault, _, _) -> fail(fault))
                    .execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
        } catch (VirtualMachineError | LinkageError e) {
            return fail(e);
        } finally {
            out.flush();
        }
    }

    private int misuse(ParameterException fault) {
        err.println(PREFIX + fault.getMessage() + "; see '"
                + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'");
        return BAD_INPUT;
    }

    private int fail(Throwable fault) {
        boolean badInput = fault instanceof BadInputException;
        err.println(PREFIX
                + (badInput || fault instanceof AnalysisException
                        ? fault.getMessage()
                        : fault + "; --stack-trace shows where"));
        if (stackTrace) {
            fault.printStackTrace(err);
        }
        return badInput ? BAD_INPUT : FAILED;
    }

    Run prepare(Study study, long runSeed) {
        return (noCache ? engine : engine.withCache()).prepare(study, runSeed);
    }

    /** Computes a run, and tells stderr if it broke off. */
    Result compute(Run run) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
        }
        Result result;
        try (TerminalProgress progress = new TerminalProgress(err)) {
            result = run.compute(threads, progress);
        }
        if (brokeOff(result)) {
            String reason = result.warnings().getFirst();
            err.println(PREFIX + (reason.contains(result.name()) ? "" : result.name() + ": ") + reason);
            run.failure().filter(_ -> stackTrace).ifPresent(failure -> failure.printStackTrace(err));
        }
        return result;
    }

    static boolean brokeOff(Result result) {
        return result.status() == Result.Status.FAILED || result.status() == Result.Status.REFUSED;
    }

    /** Writes a report if a folder is given, prints the result, and returns its exit code. */
    int print(Result result, Path folder) throws IOException {
        if (folder != null && !brokeOff(result)) {
            ReportFolder.write(result.name(), "", List.of(result), folder, List.of(), this::note);
        }
        return print(result);
    }

    void note(String message) {
        err.println(PREFIX + message);
    }

    /** Prints one result, and returns its exit code. */
    int print(Result result) throws IOException {
        if (json && result.status() != Result.Status.REFUSED) {
            JsonOutput.write(result, out);
            out.println();
        } else if (!brokeOff(result)) {
            TextOutput.write(result, out);
        }
        return exitCode(result);
    }

    static int exitCode(Result result) {
        return switch (result.status()) {
            case DONE -> DONE;
            case INCOMPLETE, FAILED -> FAILED;
            case REFUSED -> BAD_INPUT;
        };
    }

    /** The provenance of a result that no study made. */
    static Provenance provenance(String modelHash, long modelSeed) {
        return new Provenance(modelHash, modelSeed, Engine.VERSION, List.of());
    }

    long seedFor(Model model) {
        return seed != null ? seed : model.getSeed();
    }
}
