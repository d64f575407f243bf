package org.spanlife.core.internal.sources;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.spanlife.core.contribution.Declaration;
import org.spanlife.core.contribution.ExtensionPoint;
import org.spanlife.core.internal.xml.XmlNode;
import org.spanlife.core.internal.xml.XmlReader;

/** A {@code plugin.xml} read without the extension registry. */
record PluginXml(XmlNode root) {
    static PluginXml read(URL location) throws IOException {
        try (InputStream content = location.openStream()) {
            return new PluginXml(XmlReader.read(content, location.toString()));
        }
    }

    List<XmlNode> elements(String pointId) {
        return root.children.stream()
                .filter(node -> node.name.equals("extension") && pointId.equals(node.attributes.get("point")))
                .flatMap(extension -> extension.children.stream())
                .toList();
    }

    List<Declaration> declarations(String bundle, String version, Function<String, Callable<Object>> factoryOfClass) {
        List<Declaration> found = new ArrayList<>();
        for (ExtensionPoint point : ExtensionPoint.values()) {
            for (XmlNode node : elements(point.id())) {
                found.add(Declaration.of(
                        point,
                        node.attributes::get,
                        bundle,
                        version,
                        factoryOfClass.apply(node.attributes.get("class"))));
            }
        }
        return found;
    }
}
