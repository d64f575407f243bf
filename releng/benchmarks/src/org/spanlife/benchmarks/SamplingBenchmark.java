package org.spanlife.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Crude Monte Carlo beside OpenTURNS and NumPy on three public problems. Spanlife's time includes its compiler's warm-up. */
public final class SamplingBenchmark {
    private static final long SAMPLES = 100_000_000;
    private static final int TURNS = 5;

    private SamplingBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        String problem = "";
        for (String line : Files.readAllLines(
                Path.of("tests/org.spanlife.engine.tests/src/org/spanlife/tests/reliability/benchmarks.txt"))) {
            String[] cells = line.split(" \\| ");
            if (Set.of("RP8", "RP14", "RP38").contains(cells[0])) {
                String file = Files.writeString(Command.scratch(cells[0] + ".json"), json(cells[3], cells[5]))
                        .toString();
                compare(cells[0], file);
                problem = file;
            }
        }
        System.out.printf("10^9 samples of the last in a 256 MB heap: %.1f M/s%n", rate(problem, 1_000_000_000) / 1e6);
    }

    /** In turns, so that a busy machine slows both. */
    private static void compare(String name, String file) {
        double[] rates = new double[TURNS];
        double[][] ratios = new double[2][TURNS];
        for (int turn = 0; turn < TURNS; turn++) {
            double[] peers = Command.peer("sampling", file);
            rates[turn] = rate(file, SAMPLES);
            for (int peer = 0; peer < ratios.length; peer++) {
                ratios[peer][turn] = rates[turn] / peers[peer];
            }
        }
        Arrays.sort(ratios[1]);
        System.out.printf(
                "%-5s %5.1f M/s: %4.1f times OpenTURNS, %3.1f times NumPy (from %.1f to %.1f)%n",
                name,
                Command.median(rates) / 1e6,
                Command.median(ratios[0]),
                Command.median(ratios[1]),
                ratios[1][0],
                ratios[1][TURNS - 1]);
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
