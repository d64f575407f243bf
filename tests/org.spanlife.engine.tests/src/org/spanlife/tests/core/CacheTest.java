package org.spanlife.tests.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.model.study.Study;
import org.spanlife.core.result.Result;
import org.spanlife.core.run.Engine;
import org.spanlife.core.run.Progress;
import org.spanlife.core.storage.ModelFiles;
import org.spanlife.fatigue.model.CableFatigue;
import org.spanlife.fatigue.model.FatigueFactory;
import org.spanlife.fatigue.model.MeasuredLoading;
import org.spanlife.report.JsonOutput;
import org.spanlife.tests.Fixtures;

/** A rerun must give the numbers of an engine with no cache, whatever has changed. */
class CacheTest {
    @TempDir
    Path folder;

    private final Engine fresh = Fixtures.ENGINE;

    private Engine keeping(long bytes) {
        return fresh.withCache(folder.resolve("cache"), bytes);
    }

    private List<File> entries() {
        return Stream.ofNullable(folder.resolve("cache").toFile().listFiles())
                .flatMap(Stream::of)
                .sorted()
                .toList();
    }

    /** An example with few samples and a forecast, after some replacements in its text. */
    private Model example(String name, String... replacements) throws IOException {
        String text = Files.readString(Fixtures.CHECKOUT.resolve("examples/" + name + ".bridge"))
                .replaceAll("samples=\"\\d+\"", "samples=\"1000\"")
                .replaceAll("lives=\"\\d+\"", "lives=\"500\"")
                .replaceAll("blocks=\"\\d+\"", "blocks=\"4\"")
                .replace("evaluations=\"10000\"", "evaluations=\"400\"")
                .replace("longestPeriod=\"40\"", "longestPeriod=\"9\" latestStart=\"9\"");
        for (int i = 0; i < replacements.length; i += 2) {
            assertTrue(text.contains(replacements[i]), replacements[i]);
            text = text.replace(replacements[i], replacements[i + 1]);
        }
        return ModelFiles.load(Files.writeString(folder.resolve("model.bridge"), text));
    }

    private static String run(Engine engine, Model model) throws IOException {
        Result result =
                engine.prepare(model.getStudies().getFirst(), model.getSeed()).compute(2, Progress.NONE);
        assertFalse(result.tables().isEmpty(), result.warnings().toString());
        StringWriter json = new StringWriter();
        JsonOutput.write(result, json);
        return json.toString();
    }

    /** Runs with the cache and without, and returns how many entries were added. */
    private int added(Model model) throws IOException {
        int before = entries().size();
        assertEquals(run(fresh, model), run(keeping(1 << 26), model));
        return entries().size() - before;
    }

    @Test
    void onlyWhatHasChangedIsComputedAgain() throws IOException {
        int all = added(example("whole-bridge"));
        assertTrue(all >= 4, "the girder, the floods, the pier and the earthquakes");
        assertEquals(
                0,
                added(example(
                        "whole-bridge",
                        "cost=\"30000000\"",
                        "cost=\"45000000\"",
                        "discountRate=\"3\"",
                        "discountRate=\"2\"")));
        assertEquals(1, added(example("whole-bridge", "threshold=\"75\"", "threshold=\"60\"")));
        assertEquals(
                4,
                added(example("whole-bridge", "recurrence=\"350\"", "recurrence=\"250\"")),
                "the shaking from two sources, the pier and the earthquakes");
        assertTrue(added(example("whole-bridge", "mean=\"197\"", "mean=\"250\"")) > 0);
        assertTrue(added(example("whole-bridge", "seed=\"1\"", "seed=\"2\"")) >= 4);
    }

    @Test
    void aPriceConcernsOnlyTheChoicesOfItsComponent() throws IOException {
        assertTrue(added(withManyChoices("seed=\"1\"", "seed=\"1\"")) >= 7);
        assertEquals(1, added(withManyChoices("cost=\"150000\"", "cost=\"90000\"")));
        assertEquals(3, added(withManyChoices("discountRate=\"3\"", "discountRate=\"2\"")));
        assertEquals(3, added(withManyChoices("cost=\"30000000\"", "cost=\"45000000\"")));
    }

    private Model withManyChoices(String text, String replacement) throws IOException {
        return example(
                "whole-bridge", "longestPeriod=\"9\" latestStart=\"9\"", "longestPeriod=\"40\"", text, replacement);
    }

    @Test
    void aSpectrumServesAnyWiresAndNoOtherStructure() throws IOException {
        assertEquals(1, added(example("cable-fatigue")));
        assertEquals(0, added(example("cable-fatigue", "stressFactor=\"3\"", "stressFactor=\"2\"")));
        assertEquals(1, added(example("cable-fatigue", "deckMass=\"23\"", "deckMass=\"25\"")));
    }

    @Test
    void aLimitStateFollowsItsVariablesAndItsEvidence() throws IOException {
        String text = """
                <bridge:Model xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:bridge="urn:spanlife:bridge" xmlns:component="urn:spanlife:component"
                    xmlns:reliability="urn:spanlife:reliability" xmlns:planning="urn:spanlife:planning" formatVersion="2" name="Beam" currency="EUR">
                  <bridge name="Beam" serviceLife="30" targetBeta="2" spans="10" opened="2000" assessed="2010">
                    <components name="Beam" limitStates="g"><deterioration xsi:type="component:LimitStateDecline"/>%s</components>
                  </bridge>
                  <variables name="R" distribution="normal" mean="%d" sd="1"/>
                  <limitStates xsi:type="reliability:FormulaLimitState" id="g" name="Bending" formula="R - 2 - 0.05*t"/>
                  <studies xsi:type="planning:ForecastStudy" name="Forecast"/>
                </bridge:Model>""";
        String seen =
                "<evidence xsi:type=\"component:Measurement\" year=\"2005\" quantity=\"R\" value=\"%s\" error=\"0.5\"/>";
        for (String model : List.of(
                text.formatted("", 6),
                text.formatted("", 7),
                text.formatted(seen.formatted(7), 7),
                text.formatted(seen.formatted(6), 7))) {
            Path file = Files.writeString(folder.resolve("beam.bridge"), model);
            assertTrue(added(ModelFiles.load(file)) > 0);
            assertEquals(0, added(ModelFiles.load(file)));
        }
    }

    @Test
    void aRecordIsKnownByItsContent() throws IOException {
        Model model = example("whole-bridge");
        MeasuredLoading loading = FatigueFactory.eINSTANCE.createMeasuredLoading();
        loading.setName("Gauge");
        loading.setFile("gauge.csv");
        loading.setSampleRate(10);
        model.getData().add(loading);
        model.eAllContents().forEachRemaining(element -> {
            if (element instanceof CableFatigue cable) {
                cable.setLoading(loading);
            }
        });
        Study study = FatigueFactory.eINSTANCE.createCableStudy();
        study.setName("Cables");
        model.getStudies().addFirst(study);
        for (String peak : List.of("20", "30")) {
            Files.setLastModifiedTime(
                    Files.writeString(folder.resolve("gauge.csv"), "stress\n" + ("0\n" + peak + "\n").repeat(5000)),
                    FileTime.fromMillis(0));
            assertEquals(1, added(model));
            assertEquals(0, added(model));
        }
    }

    @Test
    void damageCostsOnlyTime() throws IOException {
        Model model = example("whole-bridge");
        String right = run(keeping(1 << 26), model);
        List<File> files = entries();
        byte[] flipped = Files.readAllBytes(files.get(0).toPath());
        flipped[flipped.length / 2] ^= 1;
        Files.write(files.get(0).toPath(), flipped);
        Files.write(files.get(1).toPath(), new byte[3]);
        Files.copy(files.get(3).toPath(), files.get(2).toPath(), StandardCopyOption.REPLACE_EXISTING);
        assertEquals(right, run(keeping(1 << 26), model));
        assertEquals(right, run(fresh.withCache(Files.createFile(folder.resolve("no folder")), 1 << 26), model));
    }

    @Test
    void theFolderKeepsToItsSize() throws IOException {
        for (int seed = 1; seed <= 6; seed++) {
            run(keeping(1_400_000), example("whole-bridge", "seed=\"1\"", "seed=\"" + seed + "\""));
        }
        long size = entries().stream().mapToLong(File::length).sum();
        assertTrue(size > 700_000 && size <= 1_400_000, size + " bytes");
    }
}
