package org.spanlife.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How long the window is busy with each step in a model of 10,000 components, and in a network. It needs Xvfb, and the driver that {@code ./build.sh verify} builds. */
public final class WorkbenchBenchmark {
    private static final int TURNS = 9;

    private WorkbenchBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String example = Files.readString(Path.of("examples/t-girder.bridge"))
                .replaceAll("(?s)<strategies.*</strategies>", "")
                .replace("name=\"T-girder bridge\"", "name=\"Bridge\"");
        String components = IntStream.rangeClosed(1, 10_000)
                .mapToObj(i ->
                        "<components id='c%d' name='C%1$d' start='%s' limitStates='edge-girder' interventions='sealing plates'><deterioration xsi:type='deterioration:BetaDecline' onset='onset' rate='rate'/></components>"
                                .formatted(i, i * 0.0145))
                .collect(Collectors.joining("\n"));
        Path model = Files.writeString(
                Command.scratch("large.bridge"), example.replaceAll("(?s)<components.*</components>", components));
        play("large", model.toString());
        Path network = Command.scratch("large-network.bridge");
        Files.deleteIfExists(network);
        Command.spanlife("2g", "import", "nbi", NetworkBenchmark.generate(25_000), "--out", network.toString());
        System.out.println("The longest wait in a network of 25,000 bridges:");
        play("largeNetwork");
        priceChange();
    }

    /** Each turn has a new window and an empty cache. */
    private static void priceChange() throws IOException, InterruptedException {
        double[][] shares = new double[2][TURNS];
        for (int turn = 0; turn < TURNS; turn++) {
            Path model = Files.copy(
                    Path.of(Command.releasedExample("whole-bridge")),
                    Files.createTempDirectory(Command.scratch(""), "price").resolve("whole.bridge"));
            Map<String, List<Integer>> times = play("priceChange", model.toString());
            for (int change = 0; change < shares.length; change++) {
                shares[change][turn] = (double) times.get("with a new price").get(change)
                        / times.get("first run").getFirst();
            }
        }
        System.out.printf(
                "After a change of price, whole-bridge takes %.2f of its first run, and after another %.2f%n",
                Command.median(shares[0]), Command.median(shares[1]));
    }

    /** Prints and returns the times of each step, in ms. */
    private static Map<String, List<Integer>> play(String scenario, String... model)
            throws IOException, InterruptedException {
        Path home = Files.createTempDirectory(Command.scratch("home").getParent(), "home");
        ProcessBuilder builder = new ProcessBuilder(
                        "./spanlife",
                        "plugins",
                        "install",
                        "tests/org.spanlife.ui.driver/target/org.spanlife.ui.driver-1.0.0-SNAPSHOT.jar")
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment()
                .putAll(Map.of(
                        "SPANLIFE_HOME",
                        home.toString(),
                        "DRIVER_SCENARIO",
                        scenario,
                        "DRIVER_FOLDER",
                        home.toString()));
        builder.start().waitFor();
        Process workbench = builder.command(Stream.concat(
                                Stream.of(
                                        "xvfb-run",
                                        "-a",
                                        "-s",
                                        "-screen 0 1500x1000x24",
                                        "sh",
                                        "-c",
                                        "openbox >/dev/null 2>&1 & exec \"$@\"",
                                        "-",
                                        "./spanlife",
                                        "gui"),
                                Stream.of(model))
                        .toList())
                .start();
        Map<String, List<Integer>> steps = workbench
                .inputReader()
                .lines()
                .filter(line -> line.contains("\t"))
                .map(line -> line.split("\t"))
                .collect(Collectors.groupingBy(
                        cells -> cells[0],
                        LinkedHashMap::new,
                        Collectors.mapping(cells -> Integer.valueOf(cells[1]), Collectors.toList())));
        steps.forEach((step, times) -> System.out.printf("%-18s %s ms%n", step, times));
        return steps;
    }
}
