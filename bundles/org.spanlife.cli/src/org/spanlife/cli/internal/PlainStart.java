package org.spanlife.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.FrameworkUtil;
import org.spanlife.core.BadInputException;
import org.spanlife.core.contribution.ContributionSource;
import org.spanlife.core.run.Engine;
import org.spanlife.core.storage.SafeFiles;
import org.spanlife.core.storage.UserFolder;
import org.spanlife.install.UserPlugins;

/**
 * The command line on a plain class path, which starts in less than half the time of OSGi. The launcher takes this way once a start
 * in OSGi has found that only Spanlife's own bundles contribute, and while the user has no plug-in.
 */
public final class PlainStart {
    private static final String OPTIONS = "plain.options";
    private static final String LAUNCHER = "spanlife.launcher";

    /** The folders of so many builds are kept. */
    private static final int BUILDS = 3;

    private PlainStart() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        boolean hasPlugins = Stream.ofNullable(
                        UserFolder.path().resolve("plugins").toFile().listFiles())
                .flatMap(Stream::of)
                .flatMap(plugin -> Stream.ofNullable(plugin.list((_, name) -> name.endsWith(".jar"))))
                .anyMatch(jars -> jars.length > 0);
        System.exit(
                hasPlugins
                        ? inOsgi(arguments)
                        : new Spanlife(new Engine(ContributionSource.classPath(PlainStart.class.getClassLoader())))
                                .execute(arguments));
    }

    /** For a user whose folder is not where the launcher looked. */
    private static int inOsgi(String[] arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.contains("Shared") && !option.contains("AOT"))
                .forEach(command::add);
        command.addAll(List.of("-jar", System.getProperty(LAUNCHER)));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process.waitFor();
    }

    /** In OSGi, makes the folder that the launcher has named, and the options for this way if it is open. */
    static void prepare(Engine engine) {
        String named = System.getProperty("spanlife.start");
        if (named == null || Files.exists(Path.of(named, OPTIONS))) {
            return;
        }
        Path folder = Path.of(named);
        try {
            if (!Files.exists(folder)) {
                dropOlder(Files.createDirectories(folder).getParent());
            }
            if (isOpen(engine)) {
                List<String> jars = new ArrayList<>();
                for (Path jar : UserPlugins.jarsOf(FrameworkUtil.getBundle(PlainStart.class))) {
                    jars.add(unsigned(jar, folder).toString());
                }
                String options = Stream.of(
                                "-D" + LAUNCHER + "=" + System.getProperty("java.class.path"),
                                "-cp",
                                String.join(File.pathSeparator, jars),
                                PlainStart.class.getName())
                        .map(option -> '"' + option.replace("\\", "\\\\").replace("\"", "\\\"") + "\"\n")
                        .collect(Collectors.joining());
                if (jars.stream().noneMatch(jar -> jar.contains(File.pathSeparator))) {
                    SafeFiles.replace(folder.resolve(OPTIONS), options.getBytes(System.getProperty("native.encoding")));
                }
            }
        } catch (IOException | BadInputException _) {
            // The next start is then in OSGi too.
        }
    }

    /** Others' bundles may need OSGi, and a product's own properties are in its configuration. */
    private static boolean isOpen(Engine engine) {
        return UserPlugins.ids().isEmpty()
                && Stream.of("command", "version", "folder")
                        .allMatch(key -> System.getProperty("spanlife." + key) == null)
                && engine.contributions().all().stream()
                        .allMatch(each -> each.declaration().bundle().startsWith("org.spanlife."));
    }

    /** Java checks a signed jar at every start, and archives none of its classes. */
    private static Path unsigned(Path jar, Path folder) throws IOException {
        try (ZipFile signed = new ZipFile(jar.toFile())) {
            if (signed.stream().noneMatch(entry -> entry.getName().matches("META-INF/[^/]*\\.SF"))) {
                return jar;
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream copy = new ZipOutputStream(bytes)) {
                copy.setLevel(Deflater.NO_COMPRESSION);
                for (ZipEntry entry : Collections.list(signed.entries())) {
                    if (!entry.getName().startsWith("META-INF/")) {
                        // With its own time, two starts that copy a jar at once write the same bytes.
                        ZipEntry same = new ZipEntry(entry.getName());
                        same.setTimeLocal(entry.getTimeLocal());
                        copy.putNextEntry(same);
                        signed.getInputStream(entry).transferTo(copy);
                    }
                }
            }
            SafeFiles.replace(folder.resolve(jar.getFileName()), bytes.toByteArray());
            return folder.resolve(jar.getFileName());
        }
    }

    private static void dropOlder(Path builds) {
        Stream.ofNullable(builds.toFile().listFiles())
                .flatMap(Stream::of)
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .skip(BUILDS)
                .forEach(build -> {
                    new File(build, OPTIONS).delete();
                    Stream.ofNullable(build.listFiles()).flatMap(Stream::of).forEach(File::delete);
                    build.delete();
                });
    }
}
