package org.spanlife.hazard.internal.quake;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spanlife.core.BadInputException;
import org.spanlife.core.importing.Importer;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.result.Chart;
import org.spanlife.core.result.Result;
import org.spanlife.core.result.Series;
import org.spanlife.core.result.Table;
import org.spanlife.core.run.Execution;
import org.spanlife.hazard.model.GroundMotion;
import org.spanlife.hazard.model.HazardFactory;
import org.spanlife.hazard.model.MotionImport;
import org.spanlife.io.Containers;
import org.spanlife.io.TableReader;
import org.spanlife.structure.dynamics.Accelerogram;

/** Reads a ground motion from a PEER AT2 file or a table. */
public final class MotionImporter implements Importer<MotionImport> {
    private static final double[] PERIODS = {0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.75, 1, 1.5, 2, 3, 4, 5};
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Map<String, Double> G_PER_UNIT =
            Map.of("g", 1.0, "ms2", 1 / 9.80665, "cms2", 1 / 980.665, "gal", 1 / 980.665);

    @Override
    public Class<MotionImport> settingsType() {
        return MotionImport.class;
    }

    @Override
    public Result.Builder read(List<Path> files, MotionImport settings, Model model, Execution execution) {
        Table.Builder spectrum = Table.builder("spectrum", "Elastic spectrum, 5% damping")
                .column("period", "Period", "s")
                .column("displacement", "Displacement", "m")
                .column("acceleration", "Pseudo-acceleration", "g")
                .column("record", "Record");
        Chart.Builder chart = Chart.builder("Spectrum", "Period (s)", "Displacement (m)");
        List<Accelerogram> records = files.stream()
                .map(file -> peer(file, settings).orElseGet(() -> table(file, settings)))
                .toList();
        for (int i = 0; i < files.size(); i++) {
            Accelerogram record = records.get(i);
            if (record.accelerations().length < 2 || record.peak() == 0 || !(record.step() > 0)) {
                throw new BadInputException(files.get(i) + ": it holds no motion, or no time step above 0");
            }
            GroundMotion data = HazardFactory.eINSTANCE.createGroundMotion();
            data.setName(String.valueOf(files.get(i).getFileName()));
            data.setSource(data.getName());
            data.setStep(record.step());
            data.getAccelerations()
                    .addAll(DoubleStream.of(record.accelerations()).boxed().toList());
            Elements.addNamed(model.getData(), data);
            double[] displacements =
                    DoubleStream.of(PERIODS).map(record::spectralDisplacement).toArray();
            IntStream.range(0, PERIODS.length)
                    .forEach(k -> spectrum.row(
                            PERIODS[k],
                            displacements[k],
                            displacements[k] * Math.pow(2 * Math.PI / PERIODS[k], 2) / 9.80665,
                            data.getName()));
            chart.add(Series.line(data.getName(), PERIODS, displacements));
        }
        return Result.builder()
                .figure(
                        "points",
                        "Points",
                        "",
                        records.stream()
                                .mapToInt(record -> record.accelerations().length)
                                .sum())
                .figure(
                        "pga",
                        "Peak ground acceleration",
                        "g",
                        records.stream().mapToDouble(Accelerogram::peak).max().orElseThrow())
                .section("Spectrum", spectrum.build(), chart.build());
    }

    /** Empty if no line of the head gives NPTS. Neighbouring numbers may touch, as in Fortran's fixed columns. */
    private static Optional<Accelerogram> peer(Path file, MotionImport settings) {
        List<String> lines =
                Containers.text(file, settings.getEncoding()).lines().toList();
        int head = IntStream.range(0, Math.min(20, lines.size()))
                .filter(i -> lines.get(i).toUpperCase(Locale.ROOT).contains("NPTS"))
                .findFirst()
                .orElse(-1);
        if (head < 0) {
            return Optional.empty();
        }
        double[] header = NUMBER.matcher(lines.get(head))
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group()))
                .toArray();
        if (header.length < 2
                || head > 0
                        && lines.get(head - 1)
                                .toUpperCase(Locale.ROOT)
                                .matches(".*(VELOCITY|DISPLACEMENT|UNITS OF CM).*")) {
            throw new BadInputException(file + ":" + (head + 1)
                    + ": this is no record of accelerations in g with NPTS and DT; give the .AT2 file");
        }
        DoubleStream.Builder values = DoubleStream.builder();
        for (int i = head + 1; i < lines.size(); i++) {
            if (!NUMBER.matcher(lines.get(i))
                    .replaceAll("")
                    .replace('\u001a', ' ')
                    .isBlank()) {
                throw new BadInputException(file + ":" + (i + 1) + ": the line holds something other than numbers");
            }
            NUMBER.matcher(lines.get(i)).results().forEach(match -> values.add(Double.parseDouble(match.group())));
        }
        double[] all = values.build().toArray();
        if (all.length < header[0]
                || Arrays.stream(all).skip((long) Math.abs(header[0])).anyMatch(value -> value != 0)) {
            throw new BadInputException(file + ": it should have " + (long) header[0] + " points and has " + all.length
                    + "; it may be cut short");
        }
        return Optional.of(new Accelerogram(header[1], Arrays.copyOf(all, (int) Math.abs(header[0]))));
    }

    private static Accelerogram table(Path file, MotionImport settings) {
        try (TableReader table = new TableReader(file, settings)) {
            int column = table.signal(settings.getColumn());
            OptionalInt time = table.timeColumn(column);
            Double scale = G_PER_UNIT.get(Objects.requireNonNullElse(settings.getUnit(), table.unit(column))
                    .toLowerCase(Locale.ROOT)
                    .replace("²", "2")
                    .replace("s/s", "s2")
                    .replaceAll("[^a-z0-9]", ""));
            if (scale == null || time.isEmpty() && !settings.isSetStep()) {
                throw new BadInputException(file
                        + (scale == null
                                ? ": the unit of '" + table.heading(column)
                                        + "' is not clear; set unit to g, m/s2, cm/s2 or gal"
                                : ": there is no column of times; set step"));
            }
            DoubleStream.Builder values = DoubleStream.builder();
            double step = settings.isSetStep() ? settings.getStep() : Double.NaN;
            double first = Double.NaN;
            for (int count = 0; table.next(); count++) {
                values.add(scale * table.required(column));
                if (!settings.isSetStep()) {
                    double now = table.seconds(time.getAsInt());
                    if (Double.isNaN(now) || Math.abs(now - first - count * step) > 0.3 * step) {
                        throw table.fault(time.getAsInt(), "the time step is not even; resample the record");
                    }
                    first = count == 0 ? now : first;
                    step = (now - first) / count;
                }
            }
            return new Accelerogram(step, values.build().toArray());
        }
    }
}
