package org.spanlife.hazard.internal.quake;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.spanlife.core.BadInputException;
import org.spanlife.core.importing.Importer;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.model.study.TableImport;
import org.spanlife.core.result.Chart;
import org.spanlife.core.result.Result;
import org.spanlife.core.result.Series;
import org.spanlife.core.result.Table;
import org.spanlife.core.run.Execution;
import org.spanlife.hazard.internal.HazardData;
import org.spanlife.hazard.model.HazardCurve;
import org.spanlife.hazard.model.HazardFactory;
import org.spanlife.hazard.model.Intensity;
import org.spanlife.io.Containers;
import org.spanlife.io.TableReader;

/** Reads seismic hazard curves from the JSON of the USGS hazard services, or from a table of levels in g and yearly rates. */
public final class CurveImporter implements Importer<TableImport> {
    private record Curve(String name, Optional<Intensity> intensity, List<Double> levels, List<Double> rates) {}

    @Override
    public Class<TableImport> settingsType() {
        return TableImport.class;
    }

    @Override
    public Result.Builder read(List<Path> files, TableImport settings, Model model, Execution execution) {
        Table.Builder table = Table.builder("hazard", "Curves")
                .column("curve", "Curve")
                .column("level", "Level", "g")
                .column("rate", "Rate of exceeding it", "1/year");
        Chart.Builder chart = Chart.builder("Seismic hazard", "Acceleration (g)", "Yearly rate of exceeding it")
                .logarithmicX()
                .logarithmicY();
        int count = 0;
        for (Path file : files) {
            String text = Containers.text(file, settings.getEncoding());
            for (Curve curve :
                    text.stripLeading().startsWith("{") ? usgs(file, text) : List.of(table(file, settings))) {
                if (curve.levels().size() != curve.rates().size()
                        || !HazardData.rises(curve.levels(), true)
                        || !HazardData.rises(curve.rates().reversed(), false)
                        || !(curve.levels().getFirst() > 0
                                && curve.rates().get(1) > 0
                                && curve.rates().getLast() >= 0)) {
                    throw new BadInputException(
                            file + ": the rates of " + curve.name() + " do not fall from above 0 as its levels rise");
                }
                count++;
                IntStream.range(0, curve.levels().size())
                        .forEach(i -> table.row(
                                curve.name(),
                                curve.levels().get(i),
                                curve.rates().get(i)));
                chart.add(Series.line(
                        curve.name(),
                        curve.levels().stream().mapToDouble(Double::doubleValue).toArray(),
                        curve.rates().stream()
                                .mapToDouble(rate -> rate > 0 ? rate : Double.NaN)
                                .toArray()));
                curve.intensity()
                        .ifPresentOrElse(
                                intensity -> Elements.addNamed(model.getData(), store(curve, intensity, file)),
                                () -> execution.warn(
                                        curve.name()
                                                + " is shown but not kept, since the models use only PGA and the 1 s spectral acceleration."));
            }
        }
        return Result.builder().figure("curves", "Curves", "", count).section("Hazard", table.build(), chart.build());
    }

    /** Zeros end a curve, and of a level stretch only its end is kept. */
    private static HazardCurve store(Curve curve, Intensity intensity, Path file) {
        HazardCurve data = HazardFactory.eINSTANCE.createHazardCurve();
        data.setName(curve.name());
        data.setSource(String.valueOf(file.getFileName()));
        data.setIntensity(intensity);
        for (int i = 0; i < curve.rates().size(); i++) {
            if (curve.rates().get(i)
                    > (i + 1 < curve.rates().size() ? curve.rates().get(i + 1) : 0)) {
                data.getLevels().add(curve.levels().get(i));
                data.getRates().add(curve.rates().get(i));
            }
        }
        return data;
    }

    private static List<Curve> usgs(Path file, String text) {
        try {
            List<Curve> curves = new ArrayList<>();
            for (JsonNode response : new com.fasterxml.jackson.databind.ObjectMapper()
                    .readTree(text)
                    .path("response")) {
                JsonNode metadata = response.path("metadata");
                String measure = metadata.path("imt").path("value").asText();
                List<JsonNode> data = response.path("data")
                        .valueStream()
                        .filter(each -> each.path("component").asText("Total").equals("Total"))
                        .toList();
                data.forEach(each -> curves.add(new Curve(
                        measure
                                + (data.size() > 1
                                        ? " at " + each.path("latitude").asText() + ", "
                                                + each.path("longitude").asText()
                                        : ""),
                        Optional.ofNullable(Map.of("PGA", Intensity.PGA, "SA1P0", Intensity.SA1)
                                .get(measure)),
                        numbers(metadata, "x"),
                        numbers(each, "y"))));
            }
            if (curves.isEmpty()) {
                throw new BadInputException(file + ": it has no list 'response' of USGS hazard curves");
            }
            return curves;
        } catch (JsonProcessingException e) {
            throw new BadInputException(file + ": this is not valid JSON: " + e.getOriginalMessage(), e);
        }
    }

    private static List<Double> numbers(JsonNode holder, String axis) {
        return holder.path(holder.has(axis + "vals") ? axis + "vals" : axis + "values")
                .valueStream()
                .map(value -> value.asDouble(Double.NaN))
                .toList();
    }

    private static Curve table(Path file, TableImport settings) {
        try (TableReader table = new TableReader(file, settings)) {
            int level = table.require("(pga|sa10?s?|sa1p0|level)g?", "a column headed PGA or SA1, in g");
            OptionalInt period = table.find("returnperiod.*");
            int rate = period.orElseGet(
                    () -> table.require(".*(rate|frequency|lambda).*", "a column headed rate or return period"));
            Curve curve = new Curve(
                    table.heading(level),
                    Optional.of(
                            table.heading(level).toLowerCase(Locale.ROOT).startsWith("sa")
                                    ? Intensity.SA1
                                    : Intensity.PGA),
                    new ArrayList<>(),
                    new ArrayList<>());
            while (table.next()) {
                curve.levels().add(table.required(level));
                curve.rates().add(period.isPresent() ? 1 / table.required(rate) : table.required(rate));
            }
            return curve;
        }
    }
}
