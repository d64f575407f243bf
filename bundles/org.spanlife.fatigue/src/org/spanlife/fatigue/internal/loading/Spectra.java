package org.spanlife.fatigue.internal.loading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.spanlife.core.BadInputException;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.model.study.DecimalMark;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.result.Section;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.run.Task;
import org.spanlife.core.storage.ModelFiles;
import org.spanlife.fatigue.Rainflow;
import org.spanlife.fatigue.model.GivenLoading;
import org.spanlife.fatigue.model.Loading;
import org.spanlife.fatigue.model.MeasuredLoading;
import org.spanlife.fatigue.model.SimulatedLoading;
import org.spanlife.io.TableReader;
import org.spanlife.numerics.distribution.Marginal;
import org.spanlife.numerics.kernel.Kernels;

/** What a loading comes to: one spectrum for all cables, or one for each. */
public record Spectra(List<Spectrum> byCable, List<Section> explanation) {
    /** The work is done once for all the cables that share the loading. */
    public static Task<Spectra> prepare(Loading loading, Preparation preparation) {
        return preparation.shared(loading, Spectra.class, () -> switch (loading) {
            case GivenLoading given ->
                given(
                        preparation
                                .variables()
                                .get(given.getEquivalentRange().getName())
                                .marginal(),
                        given.getCyclesPerYear());
            case MeasuredLoading measured -> measured(measured);
            case SimulatedLoading simulated -> {
                preparation.cite(simulated.getStructure());
                yield new Simulation(simulated)::run;
            }
            default ->
                throw new BadInputException(Elements.describe(loading) + " is no loading that cable fatigue knows");
        });
    }

    /** The spectrum of a cable, counted from 1. */
    public Spectrum of(int cable) {
        return byCable.get(byCable.size() == 1 ? 0 : cable - 1);
    }

    private static Task<Spectra> given(Marginal range, double cycles) {
        return _ -> new Spectra(
                List.of(new Spectrum(cycles, (_, u) -> Math.log(Math.max(1e-9, range.fromStandard(u))))), List.of());
    }

    private static Task<Spectra> measured(MeasuredLoading loading) {
        Path file = ModelFiles.resolve(loading, loading.getFile());
        String encoding = loading.getEncoding();
        DecimalMark decimal = loading.getDecimal();
        String column = loading.getColumn();
        double scale = LoggerRecord.scale(loading.getSignalUnit(), loading.getModulus());
        double rate = loading.getSampleRate();
        long perBlock = Math.max(2, Math.round(rate * loading.getBlockLength()));
        return execution -> {
            List<BlockSums> blocks = new ArrayList<>(List.of(new BlockSums()));
            Rainflow rainflow = new Rainflow((range, count) -> blocks.getLast().add(range, count));
            long[] left = {perBlock};
            LoggerRecord record;
            try (TableReader table = new TableReader(file, encoding, decimal)) {
                record = new LoggerRecord(
                        table,
                        column,
                        scale,
                        sample -> {
                            rainflow.add(sample);
                            if (--left[0] == 0) {
                                blocks.add(new BlockSums());
                                left[0] = perBlock;
                            }
                        },
                        execution);
            }
            // The last, short block and the residue, which holds the greatest ranges, go to the block before.
            BlockSums rest = blocks.size() > 1 ? blocks.removeLast() : new BlockSums();
            rainflow.finish();
            Kernels.add(rest.sums, blocks.getLast().sums, blocks.getLast().sums, rest.sums.length);
            blocks.getLast().cycles += rest.cycles;
            record.warnings(file).forEach(execution::warn);
            execution.warn(file.getFileName() + " covers " + Numbers.format(record.samples / rate / 3600)
                    + " hours, which are taken as typical of every year.");
            return new Spectra(List.of(BlockSums.spectrum(blocks, record.samples / rate / blocks.size())), List.of());
        };
    }
}
