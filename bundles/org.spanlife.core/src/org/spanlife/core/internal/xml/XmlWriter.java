package org.spanlife.core.internal.xml;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes nodes in one fixed layout, so that a small edit is a small diff. */
public final class XmlWriter {
    private static final int WIDTH = 120;

    private final ByteArrayOutputStream done = new ByteArrayOutputStream();
    /** The current line. */
    private final StringBuilder out = new StringBuilder();

    private XmlWriter() {}

    public static String write(XmlNode root) {
        return new String(utf8(root), StandardCharsets.UTF_8);
    }

    public static byte[] utf8(XmlNode root) {
        XmlWriter writer = new XmlWriter();
        writer.out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        writer.element(root, 0);
        writer.newLine(0);
        return writer.done.toByteArray();
    }

    private void element(XmlNode node, int depth) {
        comments(node.commentsBefore, depth);
        newLine(depth).append('<').append(node.name);
        if (depth == 0) {
            attribute("xmlns:xsi", XmlNode.XSI, depth);
        }
        node.namespaces.forEach((prefix, uri) -> attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri, depth));
        node.attributes.forEach((name, value) -> attribute(name, value, depth));
        boolean nested = !node.children.isEmpty() || !node.commentsAtEnd.isEmpty();
        if (!nested && node.text.isEmpty()) {
            out.append("/>");
            return;
        }
        out.append('>').append(escape(node.text, false));
        node.children.forEach(child -> element(child.deferred == null ? child : child.deferred.get(), depth + 1));
        comments(node.commentsAtEnd, depth + 1);
        (nested ? newLine(depth) : out).append("</").append(node.name).append('>');
    }

    private void attribute(String name, String value, int depth) {
        String text = name + "=\"" + escape(value, true) + '"';
        (out.length() + text.length() + 3 > WIDTH ? newLine(depth + 2) : out.append(' ')).append(text);
    }

    private void comments(List<String> comments, int depth) {
        comments.forEach(
                comment -> newLine(depth).append("<!--").append(comment).append("-->"));
    }

    private StringBuilder newLine(int depth) {
        done.writeBytes(out.append('\n').toString().getBytes(StandardCharsets.UTF_8));
        out.setLength(0);
        return out.repeat("  ", depth);
    }

    private static String escape(String text, boolean inAttribute) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append(inAttribute ? ">" : "&gt;");
                case '"' -> escaped.append(inAttribute ? "&quot;" : "\"");
                case '\n', '\t' -> escaped.append(inAttribute ? "&#" + c + ";" : Character.toString(c));
                case '\r' -> escaped.append("&#13;");
                // XML 1.0 has no way to write these, and a file with one could not be opened again.
                default ->
                    escaped.appendCodePoint(
                            c < 0x20 || c >= 0xD800 && c < 0xE000 || c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c);
            }
        });
        return escaped.toString();
    }
}
