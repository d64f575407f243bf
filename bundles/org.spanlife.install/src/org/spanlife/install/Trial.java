package org.spanlife.install;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.osgi.container.ModuleRevisionBuilder;
import org.eclipse.osgi.container.builders.OSGiManifestBuilderFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Filter;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.wiring.BundleRevision;
import org.spanlife.core.BadInputException;

/** Checks that what new bundles require is there, without touching the running framework. */
final class Trial {
    private Trial() {}

    private record Offer(String namespace, Map<String, Object> attributes) {}

    /** @throws BadInputException naming the first requirement that nothing meets */
    static void requireResolvable(List<BundleJar> bundles, List<Bundle> present, Path source) {
        try {
            List<Offer> offers = new ArrayList<>();
            present.forEach(bundle -> bundle.adapt(BundleRevision.class)
                    .getCapabilities(null)
                    .forEach(each -> offers.add(new Offer(each.getNamespace(), each.getAttributes()))));
            List<ModuleRevisionBuilder> revisions = new ArrayList<>();
            for (BundleJar bundle : bundles) {
                revisions.add(OSGiManifestBuilderFactory.createBuilder(bundle.headers()));
                revisions
                        .getLast()
                        .getCapabilities()
                        .forEach(each -> offers.add(new Offer(each.getNamespace(), each.getAttributes())));
            }
            for (ModuleRevisionBuilder revision : revisions) {
                for (ModuleRevisionBuilder.GenericInfo need : revision.getRequirements()) {
                    Map<String, String> directives = need.getDirectives();
                    String condition = directives.getOrDefault("filter", "(!(nothing=*))");
                    Filter filter = FrameworkUtil.createFilter(condition);
                    if (directives.getOrDefault("resolution", "mandatory").equals("mandatory")
                            && directives.getOrDefault("effective", "resolve").equals("resolve")
                            && offers.stream()
                                    .noneMatch(offer -> offer.namespace().equals(need.getNamespace())
                                            && filter.matches(offer.attributes()))) {
                        throw new BadInputException(source + ": " + revision.getSymbolicName() + " needs "
                                + describe(need.getNamespace(), condition, offers) + ". Nothing was installed.");
                    }
                }
            }
        } catch (BundleException | InvalidSyntaxException e) {
            throw new BadInputException(source + ": a manifest is invalid: " + e.getMessage(), e);
        }
    }

    private static String describe(String namespace, String condition, List<Offer> offers) {
        Matcher name = Pattern.compile(Pattern.quote(namespace) + "=([^)]+)").matcher(condition);
        if (!name.find()) {
            return namespace + " " + condition + ", which is missing";
        }
        String versions = offers.stream()
                .filter(offer -> name.group(1).equals(offer.attributes().get(namespace)))
                .map(offer -> String.valueOf(offer.attributes()
                        .getOrDefault("version", offer.attributes().get("bundle-version"))))
                .distinct()
                .collect(Collectors.joining(", "));
        String wanted = Pattern.compile("(!\\()?[\\w-]*version(>=|=|<=)([^)]+)")
                .matcher(condition)
                .results()
                .map(bound -> (bound.group(1) != null
                                ? " below "
                                : bound.group(2).equals(">=") ? " from version " : " at version ")
                        + bound.group(3))
                .collect(Collectors.joining());
        return name.group(1)
                + wanted
                + (versions.isEmpty() ? ", which is missing" : ", and this product has " + versions);
    }
}
