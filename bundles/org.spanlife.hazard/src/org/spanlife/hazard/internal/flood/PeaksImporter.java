package org.spanlife.hazard.internal.flood;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanlife.core.BadInputException;
import org.spanlife.core.importing.Importer;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.result.Chart;
import org.spanlife.core.result.Column;
import org.spanlife.core.result.Result;
import org.spanlife.core.result.Series;
import org.spanlife.core.result.Table;
import org.spanlife.core.run.Execution;
import org.spanlife.hazard.FloodFrequency;
import org.spanlife.hazard.model.FloodRecord;
import org.spanlife.hazard.model.HazardFactory;
import org.spanlife.hazard.model.PeaksImport;
import org.spanlife.io.Omissions;
import org.spanlife.io.TableReader;

/** Reads annual peaks, from a USGS rdb file or any table. */
public final class PeaksImporter implements Importer<PeaksImport> {
    private static final double[] PERIODS = {2, 5, 10, 25, 50, 100, 200, 500};

    @Override
    public Class<PeaksImport> settingsType() {
        return PeaksImport.class;
    }

    @Override
    public Result.Builder read(List<Path> files, PeaksImport settings, Model model, Execution execution) {
        FloodRecord record = HazardFactory.eINSTANCE.createFloodRecord();
        record.setName("Peaks of " + files.getFirst().getFileName());
        record.setSource(String.valueOf(files.getFirst().getFileName()));
        files.forEach(file -> read(file, settings, record, execution));
        List<Double> peaks = record.getPeaks();
        if (Set.copyOf(peaks).size() < FloodFrequency.FEWEST_PEAKS) {
            throw new BadInputException(files.getFirst() + ": " + peaks.size()
                    + " peaks are too few; a fit needs at least " + FloodFrequency.FEWEST_PEAKS + " different ones");
        }
        if (peaks.size() < 30) {
            execution.warn("With " + peaks.size() + " peaks, the 100-year flood is a long extrapolation.");
        }
        Elements.addNamed(model.getData(), record);
        FloodFrequency fit = FloodFrequency.of(peaks);
        String unit = record.getUnit();
        Table table = Table.builder("floods", "Floods")
                .column("returnPeriod", "Return period", "year")
                .column("logPearson", "Log-Pearson III", unit)
                .column("gumbel", "Gumbel", unit)
                .buildFrom(
                        PERIODS,
                        DoubleStream.of(PERIODS).map(fit::discharge).toArray(),
                        DoubleStream.of(PERIODS)
                                .map(period -> fit.gumbel().inverseSurvival(1 / period))
                                .toArray());
        Chart chart = Chart.builder(
                        "Flood frequency", "Return period (year)", new Column("", "Discharge", unit).heading())
                .logarithmicX()
                .add(Series.line("Log-Pearson III", PERIODS, table.numbers("logPearson")))
                .add(Series.line("Gumbel", PERIODS, table.numbers("gumbel")))
                .add(new Series(
                        "Recorded",
                        Series.Style.POINTS,
                        IntStream.range(0, peaks.size())
                                .mapToDouble(rank -> (peaks.size() + 1.0) / (peaks.size() - rank))
                                .toArray(),
                        peaks.stream().mapToDouble(Double::doubleValue).sorted().toArray()))
                .build();
        return Result.builder()
                .figure("peaks", "Peaks", "", peaks.size())
                .figure("q100", "100-year flood, log-Pearson III", unit, fit.discharge(100))
                .figure("logMean", "Mean of log10", "", fit.logMean())
                .figure("logSd", "SD of log10", "", fit.logSd())
                .figure("logSkew", "Skew of log10", "", fit.logSkew())
                .section("Fits", table, chart);
    }

    private static void read(Path file, PeaksImport settings, FloodRecord record, Execution execution) {
        Omissions empty = new Omissions("had no discharge and were left out");
        Omissions dry = new Omissions(
                "had a discharge of 0, which has no logarithm, and were left out; the fit then overstates the common floods");
        Omissions coded = new Omissions("are coded as historic or regulated peaks, and were fitted like the rest");
        try (TableReader table = new TableReader(file, settings)) {
            OptionalInt usgs = table.find("peakva");
            int column = settings.getColumn() != null
                    ? table.column(settings.getColumn())
                    : usgs.orElseGet(() -> table.find(
                                    "(annual|max|peak)*(discharge|flow|streamflow|q).*|peaks?(cfs|m3s|cms)?|.*流量.*")
                            .orElseGet(() -> table.signal(null)));
            record.setUnit(usgs.equals(OptionalInt.of(column)) ? "ft³/s" : table.unit(column));
            OptionalInt codes = table.find("peakcd");
            OptionalInt site = table.find("siteno");
            Set<String> sites = new HashSet<>();
            while (table.next()) {
                double peak = table.numberOrAbsent(column);
                site.ifPresent(c -> sites.add(table.text(c)));
                if (peak < 0 || sites.size() > 1) {
                    throw peak < 0
                            ? table.fault(
                                    column, "a discharge cannot be negative; leave the cell empty if it is unknown")
                            : table.fault(site.getAsInt(), "a second gauge starts here; give one gauge to a file");
                } else if (peak > 0) {
                    record.getPeaks().add(peak);
                    codes.stream()
                            .filter(c -> table.text(c).matches(".*[67].*"))
                            .forEach(_ -> coded.add(table.line()));
                } else {
                    (peak == 0 ? dry : empty).add(table.line());
                }
            }
            table.warning().ifPresent(execution::warn);
        }
        Stream.of(empty, dry, coded).forEach(each -> each.warning(file).ifPresent(execution::warn));
    }
}
