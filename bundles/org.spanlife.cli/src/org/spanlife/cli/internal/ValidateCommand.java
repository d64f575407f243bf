package org.spanlife.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.meta.Origin;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.result.Result;
import org.spanlife.core.result.Table;
import org.spanlife.core.storage.ModelFiles;
import org.spanlife.core.validation.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "validate", description = "Check a model without running it.")
final class ValidateCommand implements Callable<Integer> {
    private static final int MOST_LISTED = 50;

    @ParentCommand
    Spanlife spanlife;

    @Parameters(paramLabel = "MODEL", description = "A .bridge file.")
    Path file;

    @Override
    public Integer call() throws IOException {
        Model model = ModelFiles.load(file);
        List<Problem> problems = spanlife.engine.validate(model);
        long errors = problems.stream()
                .filter(problem -> problem.severity() != Problem.Severity.WARNING)
                .count();
        list(problems, file, spanlife.err);
        if (spanlife.json) {
            Table.Builder table = Table.builder("problems", "Problems")
                    .column("severity", "Severity")
                    .column("line", "Line")
                    .column("element", "Element")
                    .column("field", "Field")
                    .column("message", "Message");
            problems.forEach(problem -> table.row(
                    problem.severity().name().toLowerCase(Locale.ROOT),
                    Origin.of(problem.element()).line(),
                    Elements.describe(problem.element()),
                    problem.field().map(EStructuralFeature::getName).orElse(null),
                    problem.message()));
            spanlife.print(Result.builder()
                    .figure("valid", "Valid", "", errors == 0)
                    .figure("errors", "Errors", "", errors)
                    .section("Problems", table.build())
                    .build(Elements.name(model), Spanlife.provenance(ModelFiles.hash(model), model.getSeed())));
        } else if (errors == 0) {
            spanlife.out.println(file + " is valid.");
        }
        return errors == 0 ? Spanlife.DONE : Spanlife.BAD_INPUT;
    }

    static void list(List<Problem> problems, Path file, PrintWriter err) {
        problems.stream()
                .limit(MOST_LISTED)
                .forEach(problem -> err.println(Spanlife.PREFIX
                        + (problem.severity() == Problem.Severity.WARNING ? "warning: " : "")
                        + problem.describeIn(file.toString())));
        if (problems.size() > MOST_LISTED) {
            err.println(
                    Spanlife.PREFIX + "and " + (problems.size() - MOST_LISTED) + " more; 'validate --json' lists all");
        }
    }
}
