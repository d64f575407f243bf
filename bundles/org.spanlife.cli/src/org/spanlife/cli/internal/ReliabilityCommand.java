package org.spanlife.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.spanlife.core.contribution.Contributions;
import org.spanlife.core.contribution.ExtensionPoint;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.model.study.ImportSettings;
import org.spanlife.core.model.study.Study;
import org.spanlife.core.model.variable.SolverSettings;
import org.spanlife.core.result.Result;
import org.spanlife.core.storage.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Imports a problem into an empty model and runs the study that comes with it. */
@Command(name = "reliability", description = "Solve a reliability problem given as JSON.")
final class ReliabilityCommand implements Callable<Integer> {
    @ParentCommand
    Spanlife spanlife;

    @Parameters(paramLabel = "PROBLEM", description = "A JSON file with variables and a limit state.")
    Path file;

    @Option(
            names = "--solver",
            paramLabel = "ID",
            description = "auto (the default), form, sorm, mc, lhs, is, subset, ga, active, mvfosm, or a plug-in's.")
    String solverId = "auto";

    @Option(names = "--samples", paramLabel = "N", description = "Take exactly this many samples.")
    String samples;

    @Option(
            names = "--target-cov",
            paramLabel = "C",
            description = "Sample until the coefficient of variation is this low (default 0.05).")
    String targetCov;

    @Option(
            names = "--set",
            paramLabel = "OPTION=VALUE",
            description = "Another setting of the solver, such as maxCalls=1000.")
    List<String> options = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Write report.html and the tables into this folder.")
    Path folder;

    @Override
    public Integer call() throws IOException {
        Contributions contributions = spanlife.engine.contributions();
        SolverSettings solver = (SolverSettings) contributions.newSettings(ExtensionPoint.SOLVERS, solverId);
        Options.set(solver, "--samples", "samples", samples);
        Options.set(solver, "--target-cov", "targetCov", targetCov);
        Options.apply(options, solver);
        Model model = ModelFiles.named(file);
        Result imported = spanlife.compute(spanlife.engine.prepareImport(
                (ImportSettings) contributions.newSettings(ExtensionPoint.IMPORTERS, "problem"),
                List.of(file),
                model,
                0));
        if (Spanlife.brokeOff(imported)) {
            return Spanlife.exitCode(imported);
        }
        imported.warnings().forEach(warning -> spanlife.err.println(Spanlife.PREFIX + "warning: " + warning));
        Study study = model.getStudies().getFirst();
        study.eSet(study.eClass().getEStructuralFeature("solver"), solver);
        return spanlife.print(spanlife.compute(spanlife.engine.prepare(study, spanlife.seedFor(model))), folder);
    }
}
