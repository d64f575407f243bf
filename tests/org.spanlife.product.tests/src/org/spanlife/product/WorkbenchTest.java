package org.spanlife.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drives the real workbench on a virtual display, with the scenarios of the driver plug-in. */
class WorkbenchTest {
    @TempDir
    Path folder;

    /** Plays a scenario with the product of this launcher, and requires an empty error log. */
    static Launch play(String scenario, Path folder, Path launcher, Object... arguments) throws IOException {
        Launch launch = launch(scenario, folder, launcher, arguments);
        assertEquals("", log(folder), launch.out() + launch.err());
        return launch;
    }

    private static String log(Path folder) throws IOException {
        Path log = folder.resolve("home/workspace-1/.metadata/.log");
        return Files.exists(log) ? Files.readString(log) : "";
    }

    private static Launch launch(String scenario, Path folder, Path launcher, Object... arguments) {
        Path home = folder.resolve("home");
        assumeTrue(
                Stream.of("/usr/bin/xvfb-run", "/usr/bin/openbox").map(Path::of).allMatch(Files::isExecutable),
                "the workbench is tested where Xvfb and Openbox are installed");
        Launch.of(
                        Map.of("SPANLIFE_HOME", home.toString()),
                        launcher,
                        "plugins",
                        "install",
                        Launch.CHECKOUT.resolve(
                                "tests/org.spanlife.ui.driver/target/org.spanlife.ui.driver-1.0.0-SNAPSHOT.jar"))
                .succeeded();
        return Launch.of(
                Map.of(
                        "SPANLIFE_HOME",
                        home.toString(),
                        "DRIVER_SCENARIO",
                        scenario,
                        "DRIVER_FOLDER",
                        folder.toString(),
                        // Only the examples compute for long enough to repay the optimizing compiler.
                        "SPANLIFE_JAVA_OPTIONS",
                        scenario.equals("examples") ? "" : "-XX:TieredStopAtLevel=1",
                        "NO_AT_BRIDGE",
                        "1"),
                Stream.concat(
                                Stream.of(
                                        "xvfb-run",
                                        "-a",
                                        "-s",
                                        "-screen 0 1500x1000x24",
                                        "sh",
                                        "-c",
                                        "openbox >/dev/null 2>&1 & exec \"$@\"",
                                        "-",
                                        launcher,
                                        "gui"),
                                Stream.of(arguments))
                        .toArray());
    }

    private Launch play(String scenario) throws IOException {
        return play(scenario, folder, Launch.CHECKOUT.resolve("spanlife"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"edit", "run", "importProblem", "assess", "examples", "walk"})
    void aUserGetsThrough(String scenario) throws IOException {
        assertTrue(play(scenario).succeeded().out().contains("scenario passed"));
    }

    @Test
    void failuresAreShownAndLogged() throws IOException {
        assertTrue(launch("fail", folder, Launch.CHECKOUT.resolve("spanlife"))
                .succeeded()
                .out()
                .contains("scenario passed"));
        assertTrue(log(folder).contains("a check's fault"));
    }

    @Test
    void unsavedWorkSurvivesAKill() throws IOException {
        Launch killed = play("crash");
        assertEquals(9, killed.code(), killed.out() + killed.err());
        assertTrue(play("recover").succeeded().out().contains("scenario passed"));
        assertEquals(0, folder.resolve("home/workspace-1/recovery").toFile().list().length);
    }
}
