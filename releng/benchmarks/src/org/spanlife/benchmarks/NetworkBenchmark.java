package org.spanlife.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.spanlife.numerics.random.RandomStream;

/** How the time of a network grows with its bridges, and the import of a national inventory in a 2 GB heap. */
public final class NetworkBenchmark {
    private static final int NATIONAL = 620_000;
    private static final String ITEMS =
            "STATE_CODE_001,STRUCTURE_NUMBER_008,FEATURES_DESC_006A,FACILITY_CARRIED_007,LAT_016,LONG_017,DETOUR_KILOS_019,YEAR_BUILT_027,ADT_029,STRUCTURE_KIND_043A,STRUCTURE_LEN_MT_049,DECK_WIDTH_MT_052,DECK_COND_058,DATE_OF_INSPECT_090,PERCENT_ADT_TRUCK_109,SCOUR_CRITICAL_113";
    /** Brings the rows to the width of a real file. */
    private static final String PADDING = ",00".repeat(107);

    private NetworkBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        String model = Command.scratch("network.bridge").toString();
        double before = Double.NaN;
        for (int bridges : new int[] {250, 2500, 25_000}) {
            importGenerated(bridges, model);
            Command run = Command.spanlife(
                    "2g",
                    "run",
                    model,
                    "--json",
                    "--out",
                    Command.scratch("network").toString());
            System.out.printf(
                    "%,d bridges: %.1f s, %.1f times a tenth as many, gap %.3f%%%n",
                    bridges,
                    run.seconds(),
                    run.seconds() / before,
                    run.json().at("/results/0/summary/gap").asDouble());
            before = run.seconds();
        }
        System.out.printf(
                "%,d rows imported and saved in a 2 GB heap: %.1f s%n",
                NATIONAL, importGenerated(NATIONAL, model).seconds());
        Files.delete(Path.of(model));
    }

    private static Command importGenerated(int bridges, String model) throws IOException {
        Path file = Command.scratch("nbi.txt");
        RandomStream random = new RandomStream(1, 0);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(ITEMS + PADDING + "\n");
            for (int i = 0; i < bridges; i++) {
                int age = random.nextInt(2, 80);
                out.write(
                        "01,%015d,'GENERATED CREEK','ROAD %d',33%02d%04d,086%02d%04d,%d,%d,%d,%d,%d,%d,%d,625,8,%s%s\n"
                                .formatted(
                                        i,
                                        i,
                                        random.nextInt(60),
                                        random.nextInt(6000),
                                        random.nextInt(60),
                                        random.nextInt(6000),
                                        random.nextInt(20),
                                        2025 - age,
                                        (int) Math.exp(7 + random.nextGaussian()),
                                        random.nextInt(1, 8),
                                        6 + (int) Math.exp(3 + random.nextGaussian()),
                                        random.nextInt(7, 20),
                                        Math.clamp(Math.round(9 - age * 0.06 + random.nextGaussian()), 3, 9),
                                        random.nextInt(25) == 0 ? "3" : "8",
                                        PADDING));
            }
        }
        Files.deleteIfExists(Path.of(model));
        Command done = Command.spanlife("2g", "import", "nbi", file.toString(), "--out", model);
        Files.delete(file);
        return done;
    }
}
