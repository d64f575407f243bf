package org.spanlife.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Crude Monte Carlo beside OpenTURNS and NumPy on three public problems. Spanlife's time includes its compiler's warm-up. */
public final class SamplingBenchmark {
    private static final long SAMPLES = 100_000_000;

    private SamplingBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        String problem = "";
        for (String line : Files.readAllLines(
                Path.of("tests/org.spanlife.engine.tests/src/org/spanlife/tests/reliability/benchmarks.txt"))) {
            String[] cells = line.split(" \\| ");
            if (Set.of("RP8", "RP14", "RP38").contains(cells[0])) {
                String file = Files.writeString(Command.scratch(cells[0] + ".json"), json(cells[3], cells[5]))
                        .toString();
                double[] peers = Command.peer("sampling", file);
                double rate = Command.median(3, () -> rate(file, SAMPLES));
                System.out.printf(
                        "%-5s %5.1f M/s: %4.1f times OpenTURNS (%.1f M/s), %3.1f times NumPy (%.1f M/s)%n",
                        cells[0], rate / 1e6, rate / peers[0], peers[0] / 1e6, rate / peers[1], peers[1] / 1e6);
                problem = file;
            }
        }
        System.out.printf("10^9 samples of the last in a 256 MB heap: %.1f M/s%n", rate(problem, 1_000_000_000) / 1e6);
    }

    private static double rate(String file, long samples) {
        return samples
                / Command.spanlife(
                                "256m",
                                "reliability",
                                file,
                                "--solver",
                                "mc",
                                "--samples",
                                Long.toString(samples),
                                "--json")
                        .json()
                        .at("/summary/seconds")
                        .asDouble();
    }

    private static String json(String variables, String formula) {
        return Stream.of(variables.split(", "))
                .map(variable -> variable.split(" "))
                .map(words -> ("{'name': '%s', 'distribution': '%s', "
                                + (words[1].equals("uniform") ? "'lower': %s, 'upper': %s}" : "'mean': %s, 'sd': %s}"))
                        .formatted((Object[]) words))
                .collect(Collectors.joining(", ", "{'variables': [", "], 'limitState': '" + formula + "'}"))
                .replace('\'', '"');
    }
}
