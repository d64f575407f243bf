package org.spanlife.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.spanlife.core.AnalysisException;
import org.spanlife.core.BadInputException;
import org.spanlife.install.UserPlugins;

/** Has the optional Spark driver, in a process of its own, do the pieces of a study and leave them in a folder. */
final class SparkDriver {
    private static final String JARS = "SPANLIFE_SPARK";

    private SparkDriver() {}

    /** @throws AnalysisException if Spark fails; the pieces done by then are kept */
    static void run(String master, Path model, String study, long seed, Path folder) throws IOException {
        String spark = System.getenv(JARS);
        if (spark == null || !Files.isDirectory(Path.of(spark, "jars"))) {
            throw new BadInputException("--spark needs Spark, which is no part of this product; set " + JARS
                    + " to the folder that './build.sh spark' makes");
        }
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Path.of(spark, "java.options")));
        Stream.of(System.getenv().getOrDefault("SPANLIFE_JAVA_OPTIONS", "").split("\\s+"))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        List<String> engine =
                UserPlugins.engineJars().stream().map(Path::toString).toList();
        command.addAll(List.of(
                "-Dspark.master=" + master,
                "-Dspanlife.jars=" + String.join(File.pathSeparator, engine),
                "-cp",
                Path.of(spark, "jars") + File.separator + "*" + File.pathSeparator
                        + Path.of(spark, "spanlife-spark.jar") + File.pathSeparator
                        + String.join(File.pathSeparator, engine),
                "org.spanlife.spark.Driver",
                model.toString(),
                folder.toString(),
                study,
                Long.toString(seed)));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putIfAbsent("SPARK_HOME", spark);
        builder.environment().putIfAbsent("SPARK_SCALA_VERSION", "2.13");
        Process process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        if (process.onExit().join().exitValue() != 0) {
            throw new AnalysisException("the run on Spark failed; the pieces done are kept in " + folder);
        }
    }
}
