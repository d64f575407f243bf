package org.spanlife.core.internal.xml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** An XML element with its line, its comments, and its attributes in their order, which the DOM does not keep. */
public final class XmlNode {
    public static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";
    public static final String TYPE = "xsi:type";

    public final String name;
    public final int line;
    public final Map<String, String> attributes = new LinkedHashMap<>();
    /** The namespaces declared on this element, by prefix. */
    public final Map<String, String> namespaces = new LinkedHashMap<>();

    public final List<XmlNode> children = new ArrayList<>();
    public final List<String> commentsBefore = new ArrayList<>();
    public final List<String> commentsAtEnd = new ArrayList<>();
    public String text = "";
    /** If set, it makes the real node when that is written, so that a long list is never held as nodes all at once. */
    public Supplier<XmlNode> deferred;

    private XmlNode parent;

    public XmlNode(String name, int line) {
        this.name = name;
        this.line = line;
    }

    public void add(XmlNode child) {
        child.parent = this;
        children.add(child);
    }

    /** The namespace of a qualified name as seen from this element, or an empty text. */
    public String namespaceOf(String qualifiedName) {
        for (XmlNode scope = this; scope != null; scope = scope.parent) {
            String namespace = scope.namespaces.get(prefixOf(qualifiedName));
            if (namespace != null) {
                return namespace;
            }
        }
        return "";
    }

    public static String prefixOf(String qualifiedName) {
        return qualifiedName.substring(0, Math.max(0, qualifiedName.indexOf(':')));
    }

    public static String localPartOf(String qualifiedName) {
        return qualifiedName.substring(qualifiedName.indexOf(':') + 1);
    }
}
