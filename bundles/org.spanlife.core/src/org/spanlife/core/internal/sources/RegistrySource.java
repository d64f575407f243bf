package org.spanlife.core.internal.sources;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.container.Module;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.spanlife.core.BadInputException;
import org.spanlife.core.contribution.ContributionSource;
import org.spanlife.core.contribution.Declaration;
import org.spanlife.core.contribution.ExtensionPoint;

/** The Eclipse extension registry. It leaves out bundles that did not resolve, so those are read directly. */
public final class RegistrySource implements ContributionSource {
    private RegistrySource() {}

    /** Typed as the interface, so that callers can be loaded where OSGi is absent. */
    public static ContributionSource create() {
        return new RegistrySource();
    }

    @Override
    public List<Declaration> declarations() {
        List<Declaration> found = new ArrayList<>();
        for (ExtensionPoint point : ExtensionPoint.values()) {
            for (IConfigurationElement element :
                    Platform.getExtensionRegistry().getConfigurationElementsFor(point.id())) {
                String bundle = element.getContributor().getName();
                found.add(Declaration.of(
                        point,
                        element::getAttribute,
                        bundle,
                        Platform.getBundle(bundle).getVersion().toString(),
                        () -> element.createExecutableExtension("class")));
            }
        }
        for (Bundle bundle :
                FrameworkUtil.getBundle(Platform.class).getBundleContext().getBundles()) {
            if (bundle.getState() == Bundle.INSTALLED && bundle.getEntry("plugin.xml") instanceof URL location) {
                found.addAll(ofUnresolved(bundle, location));
            }
        }
        return found;
    }

    private static List<Declaration> ofUnresolved(Bundle bundle, URL location) {
        try {
            return PluginXml.read(location)
                    .declarations(bundle.getSymbolicName(), bundle.getVersion().toString(), _ -> () -> {
                        Module module = bundle.adapt(Module.class);
                        String report = module.getContainer()
                                .resolve(List.of(module), false)
                                .getResolutionReportMessage(module.getCurrentRevision());
                        throw new BadInputException(
                                "its bundle did not resolve: " + report.strip().replaceAll("\\s+", " "));
                    });
        } catch (IOException | BadInputException e) {
            Platform.getLog(RegistrySource.class).warn("Cannot read " + location, e);
            return List.of();
        }
    }
}
