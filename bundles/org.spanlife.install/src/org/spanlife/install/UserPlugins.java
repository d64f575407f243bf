package org.spanlife.install;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.spanlife.core.BadInputException;
import org.spanlife.core.storage.UserFolder;

/**
 * The plug-ins in the user's folder: a folder of bundles for each, named after its id. The installation is never
 * written to. Each start adds them to the framework, which forgets them again at the next.
 */
public final class UserPlugins {
    private static final String LOCATION = "reference:file:";

    private UserPlugins() {}

    private static Path root() {
        return UserFolder.path().resolve("plugins");
    }

    private static BundleContext framework() {
        return FrameworkUtil.getBundle(Platform.class).getBundleContext();
    }

    /** The ids that {@link #remove} takes. */
    public static List<String> ids() {
        return Stream.ofNullable(root().toFile().list())
                .flatMap(Stream::of)
                .filter(name -> !name.startsWith("."))
                .sorted()
                .toList();
    }

    /** Adds the user's plug-ins to the running framework, and returns what was wrong with any file. */
    public static List<String> load() {
        List<String> faults = new ArrayList<>();
        List<Bundle> added = new ArrayList<>();
        for (Path jar : ids().stream()
                .flatMap(id -> BundleJar.in(root().resolve(id)).stream())
                .toList()) {
            try {
                added.add(framework().installBundle(LOCATION + jar));
            } catch (BundleException e) {
                // Two plug-ins may bring the same library.
                if (e.getType() != BundleException.DUPLICATE_BUNDLE_ERROR) {
                    faults.add(jar + " cannot be loaded: " + e.getMessage());
                }
            }
        }
        if (!added.isEmpty()) {
            wiring().resolveBundles(added);
        }
        return faults;
    }

    /**
     * Installs a bundle, or the bundles of a p2 repository that the product lacks, in place of any earlier version.
     * It takes effect at the next start.
     *
     * @return the plug-in's id
     * @throws BadInputException with the reason, in which case nothing has changed
     */
    public static String install(Path source) {
        Path staging = root().resolve("." + UUID.randomUUID());
        try {
            List<BundleJar> bundles =
                    BundleJar.unpack(source, Files.createDirectories(staging), UserPlugins::isInProduct);
            if (bundles.isEmpty()) {
                throw new BadInputException(source + ": it holds no bundle that this product does not already have");
            }
            String id = bundles.stream()
                    .min(Comparator.comparing((BundleJar each) -> !each.contributes())
                            .thenComparing(BundleJar::name))
                    .orElseThrow()
                    .name();
            Trial.requireResolvable(
                    bundles,
                    Stream.of(framework().getBundles())
                            .filter(bundle ->
                                    !bundle.getLocation().startsWith(LOCATION + root().resolve(id) + File.separator))
                            .toList(),
                    source);
            Path earlier = root().resolve("." + UUID.randomUUID());
            if (Files.exists(root().resolve(id))) {
                Files.move(root().resolve(id), earlier);
            }
            Files.move(staging, root().resolve(id));
            delete(earlier);
            return id;
        } catch (IOException e) {
            throw BadInputException.cannotWrite(root(), e);
        } finally {
            delete(staging);
        }
    }

    /** Removes a plug-in from the next start on. Models that use it keep their content. */
    public static void remove(String id) {
        if (!ids().contains(id)) {
            throw new BadInputException("no plug-in '" + id + "' is installed"
                    + (ids().isEmpty() ? "" : "; choose one of " + String.join(", ", ids())));
        }
        try {
            delete(Files.move(root().resolve(id), root().resolve("." + UUID.randomUUID())));
        } catch (IOException e) {
            throw BadInputException.cannotWrite(root().resolve(id), e);
        }
    }

    /** The jars with which the engine and every plug-in run on a plain class path. */
    public static List<Path> engineJars() {
        Set<Bundle> needed = new LinkedHashSet<>();
        Stream.of(framework().getBundles())
                .filter(bundle -> bundle.getEntry("plugin.xml") != null
                        && !bundle.getSymbolicName().matches("org\\.eclipse\\..*|org\\.spanlife\\.(cli|ui)"))
                .forEach(bundle -> collect(bundle, needed));
        return needed.stream()
                .flatMap(bundle -> FileLocator.getBundleFileLocation(bundle).stream())
                .map(File::toPath)
                .toList();
    }

    private static void collect(Bundle bundle, Set<Bundle> needed) {
        BundleWiring wires = bundle.adapt(BundleWiring.class);
        if (wires != null
                && !bundle.getSymbolicName().matches("org\\.(osgi|eclipse\\.(?!emf)).*")
                && needed.add(bundle)) {
            wires.getRequiredWires(null)
                    .forEach(wire -> collect(wire.getProvider().getBundle(), needed));
        }
    }

    private static boolean isInProduct(BundleJar jar) {
        return Stream.of(framework().getBundles())
                .anyMatch(bundle -> jar.name().equals(bundle.getSymbolicName())
                        && !bundle.getLocation().startsWith(LOCATION + root()));
    }

    private static FrameworkWiring wiring() {
        return framework().getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
    }

    /** A hidden folder is never loaded, so one that cannot be deleted while in use does no harm. */
    private static void delete(Path folder) {
        BundleJar.in(folder).forEach(jar -> jar.toFile().delete());
        folder.toFile().delete();
    }
}
