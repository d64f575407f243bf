package org.spanlife.tests.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.run.Engine;
import org.spanlife.core.storage.ModelFiles;
import org.spanlife.core.validation.Problem;
import org.spanlife.tests.Fixtures;

/** Files saved in each format version keep opening. Never edit the stored files: add a folder for a new version. */
class FormatVersionTest {
    private static final Path FORMATS = Fixtures.CHECKOUT.resolve("tests/formats");

    static Stream<Path> storedModels() {
        return IntStream.rangeClosed(1, ModelFiles.FORMAT_VERSION)
                .mapToObj(version -> FORMATS.resolve(String.valueOf(version)))
                .flatMap(folder -> Stream.of(
                                Objects.requireNonNull(folder.toFile().list(), folder + " is missing"))
                        .map(folder::resolve));
    }

    @ParameterizedTest
    @MethodSource("storedModels")
    void aStoredModelOpensWhole(Path file) throws IOException {
        Engine engine = Fixtures.ENGINE;
        Model model = ModelFiles.load(file);
        assertEquals(
                List.of(),
                engine.validate(model).stream()
                        .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                        .map(Problem::describe)
                        .toList());
        List<String> lost = new ArrayList<>(values(Files.readString(file)));
        values(ModelFiles.toXml(model)).forEach(lost::remove);
        assertEquals(List.of(), lost);
    }

    private static List<String> values(String xml) {
        return Pattern.compile("(?<!formatVersion)=\"([^\"]*)\"")
                .matcher(xml)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
