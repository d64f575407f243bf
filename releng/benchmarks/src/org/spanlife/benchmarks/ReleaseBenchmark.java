package org.spanlife.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** This product beside the first release, on that release's examples, taking turns so that a busy machine slows both. */
public final class ReleaseBenchmark {
    private static final int TURNS = 9;
    private static final String HEAP = "512m";

    private ReleaseBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        compare("--version", List.of("--version"), List.of("--version"));
        String out = Command.scratch("out").toString();
        for (String name : List.of("t-girder", "box-girder", "cable-fatigue", "whole-bridge")) {
            String file = Command.releasedExample(name);
            List<String> before = List.of("run", file, "--out", out + "-released");
            compare(name, before, List.of("run", file, "--out", out, "--no-cache"));
            if (!name.equals("t-girder")) {
                compare("  from the cache", before, List.of("run", file, "--out", out));
                System.out.printf("  β moves by at most %.3f with ten times the samples%n", shift(file));
            }
        }
    }

    private static void compare(String name, List<String> before, List<String> now) throws IOException {
        double[] seconds = new double[TURNS];
        double[] ratios = new double[TURNS];
        for (int turn = 0; turn < TURNS; turn++) {
            double released =
                    Command.released(HEAP, before.toArray(String[]::new)).seconds();
            seconds[turn] = Command.spanlife(HEAP, now.toArray(String[]::new)).seconds();
            ratios[turn] = released / seconds[turn];
        }
        System.out.printf(
                "%-18s %5.2f s, %.2f times as fast as %s%n",
                name, Command.median(seconds), Command.median(ratios), Command.RELEASE);
    }

    /** The greatest change of the summary's β, and of the least β of the girder's components in each mode and at each age. */
    private static double shift(String file) throws IOException {
        Path larger = Files.writeString(
                Command.scratch("larger.bridge"),
                Files.readString(Path.of(file)).replaceAll(" (samples|blocks|lives)=\"(\\d+)\"", " $1=\"$20\""));
        Map<String, Double> few = indices(file);
        Map<String, Double> many = indices(larger.toString());
        return few.keySet().stream()
                .filter(many::containsKey)
                .mapToDouble(key -> Math.abs(few.get(key) - many.get(key)))
                .max()
                .orElseThrow();
    }

    private static Map<String, Double> indices(String file) {
        JsonNode result = Command.spanlife("2g", "run", file, "--json", "--no-cache")
                .json()
                .at("/results/0");
        Map<String, Double> found = new HashMap<>();
        if (result.at("/summary/beta").isNumber()) {
            found.put("summary", result.at("/summary/beta").asDouble());
        }
        JsonNode table = result.at("/tables/componentReliability");
        List<String> columns = table.path("columns").findValuesAsText("name");
        for (JsonNode row : table.path("rows")) {
            found.merge(
                    row.get(columns.indexOf("limitState")) + " " + row.get(columns.indexOf("year")),
                    row.get(columns.indexOf("beta")).asDouble(),
                    Math::min);
        }
        return found;
    }
}
