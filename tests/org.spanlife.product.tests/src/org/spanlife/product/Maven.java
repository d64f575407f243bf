package org.spanlife.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Builds the stand-alone examples as their owners would: from a copy, against the p2 repository alone. */
final class Maven {
    private Maven() {}

    /** Copies an example into a folder, builds it with these further arguments, and returns the copy. */
    static Path build(String example, Path folder, String... arguments) throws IOException {
        Path copy = folder.resolve(example);
        copy(Launch.CHECKOUT.resolve("examples").resolve(example), copy);
        Path sdk = folder.resolve("sdk");
        if (!Files.exists(sdk)) {
            copy(Launch.CHECKOUT.resolve("releng/repository/target/repository"), sdk);
        }
        Launch.of(
                        Map.of(),
                        Stream.concat(
                                        Stream.of(
                                                Launch.CHECKOUT.resolve("build.sh"),
                                                "-f",
                                                copy.resolve("pom.xml"),
                                                "-Dspanlife.sdk=" + sdk,
                                                "-Dspanlife.sdk.url=" + sdk.toUri(),
                                                "-Dmaven.repo.local=" + System.getProperty("localRepository"),
                                                "clean",
                                                "verify"),
                                        Stream.of(arguments))
                                .toArray())
                .succeeded();
        return copy;
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
    }
}
