package org.spanlife.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A finished command, with its output and its time by the clock. */
record Command(String out, double seconds) {
    static final String RELEASE = "7e8a2f3";

    static Command spanlife(String heap, String... arguments) {
        return run(
                "-Xmx" + heap,
                Stream.concat(Stream.of("./spanlife"), Stream.of(arguments)).toList());
    }

    /** The same with the first release, which is built from this repository's history on first use. */
    static Command released(String heap, String... arguments) throws IOException {
        Path checkout = scratch("release-" + RELEASE);
        if (!Files.exists(checkout.resolve("spanlife"))) {
            run("", List.of("git", "clone", "--quiet", "--no-checkout", ".", checkout.toString()));
            run("", List.of("git", "-C", checkout.toString(), "checkout", "--quiet", RELEASE));
            run("", List.of(checkout.resolve("spanlife").toString(), "--version"));
        }
        return run(
                "-Xmx" + heap,
                Stream.concat(Stream.of(checkout.resolve("spanlife").toString()), Stream.of(arguments))
                        .toList());
    }

    /** The numbers that peers.py prints. */
    static double[] peer(String... arguments) {
        String out = run(
                        "",
                        Stream.concat(Stream.of("/usr/bin/python3", "releng/benchmarks/peers.py"), Stream.of(arguments))
                                .toList())
                .out();
        return Stream.of(out.strip().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    static double median(int runs, DoubleSupplier measure) {
        return median(DoubleStream.generate(measure).limit(runs).toArray());
    }

    /** Of an odd number of values. */
    static double median(double[] values) {
        return DoubleStream.of(values).sorted().toArray()[values.length / 2];
    }

    static Path scratch(String name) throws IOException {
        return Files.createDirectories(Path.of("releng/benchmarks/target")).resolve(name);
    }

    JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Command run(String javaOptions, List<String> command) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
            builder.environment().put("SPANLIFE_JAVA_OPTIONS", javaOptions);
            builder.environment().put("SPANLIFE_HOME", scratch("user").toString());
            // Where these are set they hold NumPy back.
            builder.environment().keySet().removeIf(name -> name.startsWith("OPENBLAS_"));
            long start = System.nanoTime();
            Process process = builder.start();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IllegalStateException(command + " failed: " + out);
            }
            return new Command(out, (System.nanoTime() - start) / 1e9);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** An example as the first release has it. */
    static String releasedExample(String name) throws IOException {
        released("512m", "--version");
        return scratch("release-" + RELEASE)
                .resolve("examples/" + name + ".bridge")
                .toString();
    }
}
