package org.spanlife.reliability.internal.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.spanlife.core.BadInputException;
import org.spanlife.core.importing.Importer;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.model.variable.DistributionKind;
import org.spanlife.core.model.variable.RandomVariable;
import org.spanlife.core.model.variable.VariableFactory;
import org.spanlife.core.result.Result;
import org.spanlife.core.result.Table;
import org.spanlife.core.run.Execution;
import org.spanlife.io.Omissions;
import org.spanlife.io.TableReader;
import org.spanlife.numerics.distribution.Fit;
import org.spanlife.reliability.model.SampleImport;

/** Fits distributions to measurements, and adds the likeliest to the model. */
public final class SampleImporter implements Importer<SampleImport> {
    /** The Kolmogorov-Smirnov distance times √n that a true family with two fitted parameters exceeds about once in a hundred. */
    private static final double POOR_FIT = 1.05;

    @Override
    public Class<SampleImport> settingsType() {
        return SampleImport.class;
    }

    @Override
    public Result.Builder read(List<Path> files, SampleImport settings, Model model, Execution execution) {
        Result.Builder result = Result.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        String heading = "";
        String unit = "";
        for (Path file : files) {
            Omissions empty = new Omissions("had no value");
            try (TableReader table = new TableReader(file, settings)) {
                int column = table.signal(settings.getColumn());
                heading = table.heading(column);
                unit = table.unit(column);
                while (table.next()) {
                    double value = table.numberOrAbsent(column);
                    if (Double.isNaN(value)) {
                        empty.add(table.line());
                    } else {
                        values.add(value);
                    }
                }
                table.warning().ifPresent(result::warn);
            }
            empty.warning(file).ifPresent(result::warn);
        }
        double[] samples = values.build().toArray();
        List<Fit> fits;
        try {
            fits = Fit.ranked(samples);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(files.getFirst() + ": " + e.getMessage(), e);
        }
        Table.Builder table = Table.builder("fits", "Fits, the likeliest first")
                .column("distribution", "Distribution")
                .column("mean", "Mean")
                .column("sd", "Standard deviation")
                .column("logLikelihood", "Log-likelihood")
                .column("ks", "Kolmogorov-Smirnov distance");
        fits.forEach(fit -> table.row(
                fit.family().name().toLowerCase(Locale.ROOT),
                fit.marginal().mean(),
                fit.marginal().standardDeviation(),
                fit.logLikelihood(),
                fit.kolmogorovSmirnov()));
        Fit best = fits.getFirst();
        if (best.kolmogorovSmirnov() * Math.sqrt(samples.length) > POOR_FIT) {
            result.warn("Even the likeliest distribution fits poorly. Do not trust its tails.");
        }
        RandomVariable variable = VariableFactory.eINSTANCE.createRandomVariable();
        variable.setName(heading.replaceFirst("\\s*[(\\[].*", "")
                .replaceAll("[^\\p{L}\\p{N}]+", "_")
                .replaceFirst("^(?!\\p{L})", "x"));
        variable.setUnit(unit.isEmpty() ? null : unit);
        variable.setDistribution(DistributionKind.valueOf(best.family().name()));
        variable.setMean(best.marginal().mean());
        variable.setSd(best.marginal().standardDeviation());
        variable.setSource(
                "Fitted to " + samples.length + " values of " + files.getFirst().getFileName());
        Elements.addNamed(model.getVariables(), variable);
        return result.figure("samples", "Samples", "", samples.length)
                .figure(
                        "distribution",
                        "Likeliest",
                        "",
                        variable.getDistribution().getLiteral())
                .section("Fits", table.build());
    }
}
