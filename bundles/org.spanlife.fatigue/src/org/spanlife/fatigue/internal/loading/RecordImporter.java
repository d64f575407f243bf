package org.spanlife.fatigue.internal.loading;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spanlife.core.BadInputException;
import org.spanlife.core.importing.Importer;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.meta.Fields;
import org.spanlife.core.meta.Literals;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.result.Chart;
import org.spanlife.core.result.Column;
import org.spanlife.core.result.Result;
import org.spanlife.core.result.Section;
import org.spanlife.core.result.Series;
import org.spanlife.core.result.Table;
import org.spanlife.core.run.Execution;
import org.spanlife.core.storage.ModelFiles;
import org.spanlife.fatigue.model.FatigueFactory;
import org.spanlife.fatigue.model.FatiguePackage;
import org.spanlife.fatigue.model.MeasuredLoading;
import org.spanlife.fatigue.model.RecordImport;
import org.spanlife.fatigue.model.SignalUnit;
import org.spanlife.io.TableReader;

/** Counts the cycles of a logger file exactly, and adds it to the model as a loading if its unit is known. */
public final class RecordImporter implements Importer<RecordImport> {
    private static final int BINS = 20;

    @Override
    public Class<RecordImport> settingsType() {
        return RecordImport.class;
    }

    @Override
    public Result.Builder read(List<Path> files, RecordImport settings, Model model, Execution execution) {
        if (files.size() > 1) {
            throw new BadInputException("a record is one file; import them one at a time");
        }
        Path file = files.getFirst();
        Optional<SignalUnit> unit = unit(settings);
        long start = System.nanoTime();
        ExactCount count = new ExactCount();
        LoggerRecord record;
        try (TableReader table = new TableReader(file, settings)) {
            record = new LoggerRecord(
                    table,
                    settings.getColumn(),
                    unit.map(each -> LoggerRecord.scale(each, settings.getModulus()))
                            .orElse(1.0),
                    count,
                    execution);
        }
        if (record.samples == 0) {
            throw new BadInputException(file + ": '" + record.heading + "' holds no numbers; choose another column");
        }
        double[][] cycles = count.finish();
        double greatest = cycles[0].length == 0 ? 0 : cycles[0][cycles[0].length - 1];
        String shown = unit.isPresent() ? "MPa" : record.unit;
        Result.Builder result = Result.builder()
                .figure("samples", "Samples", "", record.samples)
                .figure("cycles", "Cycles", "", DoubleStream.of(cycles[1]).sum())
                .figure("maxRange", "Greatest range", shown, greatest)
                .figure("column", "Column", "", record.heading)
                .figure("skipped", "Rows without a number", "", record.unreadable.count())
                .figure("gaps", "Gaps in time", "", record.gaps.count())
                .figure("seconds", "Time reading and counting", "s", (System.nanoTime() - start) / 1e9)
                .section(histogram(cycles, greatest, shown))
                .section(
                        "Cycles",
                        Table.builder("cycles", "Every range, with the residue as half cycles")
                                .column("range", "Range", shown)
                                .column("count", "Count")
                                .buildFrom(cycles));
        record.warnings(file).forEach(result::warn);
        if (unit.isPresent() && !(record.step > 0 && record.clocked)) {
            result.warn("No clock in the file gives the sample rate. Enter sampleRate in the model before running it.");
        }
        unit.ifPresent(each -> Elements.addNamed(model.getData(), loading(file, settings, each, record, model)));
        return result;
    }

    private static Optional<SignalUnit> unit(RecordImport settings) {
        try {
            Optional<SignalUnit> unit = Optional.ofNullable(settings.getUnit())
                    .filter(text -> !text.isBlank())
                    .map(text -> (SignalUnit) Literals.parse(FatiguePackage.Literals.SIGNAL_UNIT, text));
            if (unit.filter(each -> each != SignalUnit.MPA).isPresent() != settings.isSetModulus()) {
                throw new BadInputException(
                        "a modulus goes with the unit microstrain or strain, and with no other; give both or neither");
            }
            return unit;
        } catch (IllegalArgumentException e) {
            throw new BadInputException("unit: " + e.getMessage(), e);
        }
    }

    private static MeasuredLoading loading(
            Path file, RecordImport settings, SignalUnit unit, LoggerRecord record, Model model) {
        MeasuredLoading loading = FatigueFactory.eINSTANCE.createMeasuredLoading();
        loading.setName(String.valueOf(file.getFileName()));
        loading.setFile(ModelFiles.pathFrom(model, file));
        loading.setColumn(settings.getColumn());
        loading.setSignalUnit(unit);
        loading.setEncoding(settings.getEncoding());
        loading.setDecimal(settings.getDecimal());
        Fields.optional(settings.isSetModulus(), settings.getModulus()).ifPresent(loading::setModulus);
        // Only a clock says what its unit is. Otherwise validation asks for the rate.
        Fields.optional(
                        record.step > 0 && record.clocked,
                        Double.parseDouble(String.format(Locale.ROOT, "%.3g", 1 / record.step)))
                .ifPresent(loading::setSampleRate);
        return loading;
    }

    private static Section histogram(double[][] cycles, double greatest, String unit) {
        double[] counts = new double[greatest > 0 ? BINS : 0];
        for (int i = 0; i < cycles[0].length; i++) {
            counts[Math.min(BINS - 1, (int) (BINS * cycles[0][i] / greatest))] += cycles[1][i];
        }
        double[] upper = IntStream.rangeClosed(1, counts.length)
                .mapToDouble(bin -> greatest * bin / BINS)
                .toArray();
        return new Section(
                "Histogram",
                Chart.builder("Cycles by range", new Column("", "Range up to", unit).heading(), "Cycles")
                        .logarithmicY()
                        .add(new Series(
                                "Cycles",
                                Series.Style.POINTS,
                                upper,
                                DoubleStream.of(counts)
                                        .map(count -> count > 0 ? count : Double.NaN)
                                        .toArray()))
                        .build(),
                Table.builder("histogram", "Histogram")
                        .column("upTo", "Range up to", unit)
                        .column("count", "Cycles")
                        .buildFrom(upper, counts));
    }
}
