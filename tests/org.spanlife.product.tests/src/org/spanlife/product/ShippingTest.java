package org.spanlife.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What third parties do with a release, in a folder whose name has a space and Chinese characters. */
class ShippingTest {
    private static final Path PRODUCTS = Launch.CHECKOUT.resolve("releng/product/target/products");
    private static final Path MAIN_JOB = Launch.CHECKOUT.resolve("examples/t-girder.bridge");
    private static Path folder;
    private static Path launcher;
    private static Path plugin;

    @BeforeAll
    static void unpackAndBuild(@TempDir Path temporary) throws IOException {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "these tests run the Linux archive");
        folder = Files.createDirectory(temporary.resolve("桥梁 team"));
        launcher = unpack(PRODUCTS.resolve("spanlife-linux.gtk.x86_64.tar.gz"), "release");
        plugin = Maven.build("plugin", folder);
    }

    private static Path unpack(Path archive, String name) throws IOException {
        Path into = Files.createDirectory(folder.resolve(name));
        Launch.of(Map.of(), "tar", "-xzf", archive, "-C", into).succeeded();
        return into.resolve("spanlife/spanlife");
    }

    /** Runs a command for a user who has a folder of this name. */
    private static Launch as(String user, Object... command) {
        return Launch.of(
                Map.of("SPANLIFE_HOME", folder.resolve(user).resolve("home").toString()), command);
    }

    private static List<String> contributions(String user, Path command, String column) {
        return Launch.column(
                as(user, command, "plugins", "--json").succeeded().json().at("/tables/contributions"), column);
    }

    @Test
    void theArchiveRunsTheMainJobAndListsItsLicences() throws IOException {
        as("analyst", launcher, "run", MAIN_JOB, "--out", folder.resolve("报告")).succeeded();
        assertTrue(Files.readString(folder.resolve("报告/report.html")).contains("Cheapest"));
        String licences = Files.readString(launcher.resolveSibling("THIRD-PARTY.md"));
        assertTrue(licences.contains("io.jenetics:jenetics | 9.0.0 | The Apache"), licences);
        Map<String, String> texts = Map.of(
                "jenetics/Apache-2.0.txt", "END OF TERMS AND CONDITIONS",
                "org.eclipse.osgi/EPL-2.0.txt", "GRANT OF RIGHTS",
                "ojalgo/MIT.txt", "Optimatika",
                "echarts/NOTICE", "ECharts");
        for (String file : texts.keySet()) {
            assertTrue(
                    Files.readString(launcher.resolveSibling("licences/" + file))
                            .contains(texts.get(file)),
                    file);
        }
    }

    /** The first start is in OSGi, the second makes a class archive, and the third uses it. Then comes a warm-up. */
    @Test
    void everyWayToStartGivesTheSameResult() throws IOException {
        Path own = unpack(PRODUCTS.resolve("spanlife-linux.gtk.x86_64.tar.gz"), "starts");
        Object[] command = {own, "run", Launch.CHECKOUT.resolve("examples/box-girder-inspected.bridge"), "--json"};
        Launch first = as("starter", command).succeeded();
        assertEquals(first, as("starter", command));
        assertEquals(first, as("starter", command));
        Path archive = own.resolveSibling("configuration/start")
                .toFile()
                .listFiles()[0]
                .toPath()
                .resolve("run.jsa");
        byte[] half = Arrays.copyOf(Files.readAllBytes(archive), 1_000_000);
        Files.delete(archive);
        Files.write(archive, half);
        assertEquals(first, as("starter", command));
        Files.writeString(archive.resolveSibling("plain.options"), "");
        assertEquals(first, as("starter", command));

        Path cache = archive.resolveSibling("run.aot");
        assertEquals(2, as("starter", own, "warm-up", "absent.bridge").code());
        assertFalse(Files.exists(cache));
        as("starter", own, "warm-up", command[2]).succeeded();
        assertTrue(Files.exists(cache.resolveSibling("run.aot.sum")), "a jar may change before the next run");
        assertEquals(first, as("starter", command));
        assertTrue(Files.exists(cache));
        assertEquals(first, Launch.of(Map.of("SPANLIFE_JAVA_OPTIONS", "-Xshare:off"), command));
        Files.write(own.resolveSibling("plugins/org.spanlife.another.jar"), half);
        assertEquals(first, as("starter", command));
        assertFalse(Files.exists(cache), "it may hold the classes of other jars");
    }

    @Test
    void theMacApplicationHasAProgramAndTheSdkItsJavadoc() throws IOException {
        String listing = Launch.of(Map.of(), "tar", "-tvzf", PRODUCTS.resolve("spanlife-macosx.cocoa.aarch64.tar.gz"))
                .out();
        assertTrue(
                listing.lines().anyMatch(line -> line.matches("-rwx.* Spanlife.app/Contents/MacOS/Spanlife")), listing);
        assertTrue(listing.contains("Spanlife.app/Contents/Info.plist"));
        assertTrue(Files.readString(folder.resolve("sdk/javadoc/org/spanlife/core/run/package-summary.html"))
                .contains("Running a model."));
    }

    @Test
    void theImageRunsOnItsOwnJava() throws IOException {
        Path image = unpack(
                Path.of(Launch.of(Map.of(), Launch.CHECKOUT.resolve("build.sh"), "image")
                        .succeeded()
                        .out()
                        .strip()),
                "image");
        Launch run = Launch.of(
                        Map.of("SPANLIFE_JAVA_OPTIONS", "-XshowSettings:properties"),
                        image,
                        "run",
                        MAIN_JOB,
                        "--out",
                        folder.resolve("image/out"))
                .succeeded();
        assertTrue(run.err().contains("java.home = " + image.resolveSibling("runtime")), run.err());
    }

    @Test
    void aModelOutlivesTheRemovalOfItsPlugin() throws IOException {
        String user = "consultant #2";
        Path repository = plugin.resolve("repository/target/repository");
        Path model = Files.copy(plugin.resolve("example.bridge"), folder.resolve("拉索 model.bridge"));
        as(user, launcher, "plugins", "install", repository).succeeded();
        assertEquals(5, Collections.frequency(contributions(user, launcher, "bundle"), "com.example.methods"));
        assertEquals(Set.of("ok"), Set.copyOf(contributions(user, launcher, "status")));
        for (File state : launcher.resolveSibling("configuration/org.eclipse.osgi")
                .toFile()
                .listFiles(File::isFile)) {
            assertFalse(
                    Files.readString(state.toPath(), StandardCharsets.ISO_8859_1)
                            .contains("com.example.methods"),
                    "what all users share knows this user's plug-in");
        }
        JsonNode before = as(user, launcher, "run", model, "--json", "--out", folder.resolve("before"))
                .succeeded()
                .json();
        // R − S has the mean 10 and the standard deviation 5.
        assertEquals(2, before.at("/results/1/summary/beta").asDouble(), 0.07);
        WorkbenchTest.play("usePluginsAdditions", folder.resolve(user), launcher, model)
                .succeeded();

        as(user, launcher, "plugins", "remove", "com.example.methods").succeeded();
        assertEquals(
                2,
                as(user, launcher, "run", model, "--out", folder.resolve("without"))
                        .code());
        WorkbenchTest.play("saveWithoutPlugin", folder.resolve(user), launcher, model)
                .succeeded();
        assertTrue(Files.exists(model.resolveSibling(model.getFileName() + ".bak")));

        as(
                        user,
                        launcher,
                        "plugins",
                        "install",
                        repository.resolveSibling("repository.eclipse-repository-1.0.0-SNAPSHOT.zip"))
                .succeeded();
        JsonNode after = as(user, launcher, "run", model, "--json", "--out", folder.resolve("after"))
                .succeeded()
                .json();
        assertTrue(before.at("/results/0/tables").size() > 0);
        assertEquals(before.at("/results/0/tables"), after.at("/results/0/tables"));
        assertEquals(before.at("/results/1/summary/pf"), after.at("/results/1/summary/pf"));
    }

    @Test
    void aTeamBuildsItsOwnProduct() throws IOException {
        Path product = Maven.build(
                        "custom-product",
                        folder,
                        "-Dmethods.repository.url="
                                + plugin.resolve("repository/target/repository").toUri())
                .resolve("product/target/products/com.example.cablecare.product/linux/gtk/x86_64/cablecare");
        assertEquals("CableCare 1.0", as("team", product, "--version").out().strip());
        assertFalse(contributions("team", product, "bundle").contains("org.spanlife.hazard"));
        as("team", product, "run", plugin.resolve("example.bridge"), "--out", folder.resolve("team-report"))
                .succeeded();
        WorkbenchTest.play("findPluginSettings", folder.resolve("team"), product, plugin.resolve("example.bridge"))
                .succeeded();
    }

    @ParameterizedTest
    @CsvSource({"Faulty, out of order", "NotANumber, NaN"})
    void aFaultyPluginFailsOnlyItsOwnStudy(String solver, String reason) throws IOException {
        as(solver, launcher, "plugins", "install", bundle(solver, "org.spanlife.core"))
                .succeeded();
        Path model = Files.writeString(
                folder.resolve(solver + ".bridge"), Files.readString(MAIN_JOB).replace("</bridge:Model>", """
                <studies xmlns:reliability="urn:spanlife:reliability" xsi:type="reliability:ReliabilityStudy" id="broken" name="Broken" limitState="edge-girder">
                <solver method="faulty"/></studies></bridge:Model>"""));
        Launch run = as(solver, launcher, "run", model, "--json", "--out", folder.resolve(solver + "-report"));
        assertEquals(1, run.code(), run.err());
        assertEquals(
                List.of("done", "failed"),
                run.json()
                        .get("results")
                        .valueStream()
                        .map(study -> study.get("status").asText())
                        .toList());
        assertTrue(run.err().contains("com.example.faulty") && run.err().contains(reason), run.err());
    }

    @ParameterizedTest
    @CsvSource({"com.example.absent, com.example.absent", "org.spanlife.core;bundle-version=9, org.spanlife.core"})
    void aPluginWithAnUnmetNeedIsRefused(String need, String named) throws IOException {
        Launch refused = as("careful", launcher, "plugins", "install", bundle("Faulty", need));
        assertEquals(2, refused.code());
        assertTrue(refused.err().contains(named), refused.err());
        assertFalse(contributions("careful", launcher, "bundle").contains("com.example.faulty"));
    }

    /** A bundle around one of the faulty solvers of the engine's tests. */
    private static Path bundle(String solver, String need) throws IOException {
        Path jar = Files.createTempDirectory(folder, solver).resolve("faulty.jar");
        String type = "org/spanlife/tests/plugins/" + solver;
        try (FileSystem bundle = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
            Files.writeString(
                    Files.createDirectory(bundle.getPath("META-INF")).resolve("MANIFEST.MF"), """
                    Manifest-Version: 1.0
                    Bundle-ManifestVersion: 2
                    Bundle-SymbolicName: com.example.faulty;singleton:=true
                    Bundle-Version: 1.0.0
                    Require-Bundle: %s
                    """.formatted(need));
            Files.writeString(bundle.getPath("plugin.xml"), """
                    <plugin><extension point="org.spanlife.core.solvers">
                    <contribution id="faulty" name="Faulty" class="%s"/></extension></plugin>""".formatted(type.replace('/', '.')));
            Files.createDirectories(bundle.getPath(type).getParent());
            Files.copy(
                    Launch.CHECKOUT.resolve("tests/org.spanlife.engine.tests/target/classes/" + type + ".class"),
                    bundle.getPath(type + ".class"));
        }
        return jar;
    }
}
