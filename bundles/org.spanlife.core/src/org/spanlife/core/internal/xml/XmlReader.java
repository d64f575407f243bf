package org.spanlife.core.internal.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.spanlife.core.BadInputException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Parses XML into nodes. It refuses a DTD, and with it every entity, so reading a file reaches nothing else. */
public final class XmlReader extends DefaultHandler2 {
    private static final int MAX_DEPTH = 100;

    private final Deque<XmlNode> open = new ArrayDeque<>();
    private final Map<String, String> namespaces = new LinkedHashMap<>();
    private final List<String> comments = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private Locator locator;
    private XmlNode root;

    private XmlReader() {}

    /** @throws BadInputException naming {@code source} and the line, if the content is not acceptable XML */
    public static XmlNode read(InputStream content, String source) throws IOException {
        XmlReader reader = new XmlReader();
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.maxElementDepth", "0");
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", reader);
            parser.parse(decoded(content), reader);
        } catch (SAXParseException e) {
            throw new BadInputException(source + ":" + Math.max(1, e.getLineNumber()) + ": " + reader.explain(e), e);
        } catch (SAXException | ParserConfigurationException e) {
            throw new BadInputException(source + ": " + e.getMessage(), e);
        }
        reader.root.commentsAtEnd.addAll(reader.comments);
        return reader.root;
    }

    /** An editor that saves as UTF-16 leaves the declaration saying UTF-8. The byte-order mark is the one to believe. */
    private static InputSource decoded(InputStream content) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(content, 2);
        byte[] mark = bytes.readNBytes(2);
        bytes.unread(mark);
        return Set.of("fffe", "feff").contains(HexFormat.of().formatHex(mark))
                ? new InputSource(new InputStreamReader(bytes, StandardCharsets.UTF_16))
                : new InputSource(bytes);
    }

    private String explain(SAXParseException fault) {
        String reason = String.valueOf(fault.getMessage());
        if (reason.startsWith("XML document structures must start and end") || reason.startsWith("Premature end")) {
            return "the file is empty or cut short; restore it from its .bak copy or from version control";
        }
        if (fault.getException() instanceof BadInputException) {
            return reason;
        }
        if (reason.contains("UTF-8 sequence")) {
            return "the text is not UTF-8; save it as UTF-8, or name its encoding in the XML declaration";
        }
        return (root == null ? "this is not a model file, which is XML: " : "the XML is broken: ") + reason;
    }

    private SAXParseException refuse(String reason) {
        return new SAXParseException(reason, locator, new BadInputException(reason));
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) throws SAXException {
        throw refuse("a DOCTYPE is not allowed; remove it");
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
        if (!uri.equals(XmlNode.XSI)) {
            namespaces.put(prefix, uri);
        }
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        if (open.size() == MAX_DEPTH) {
            throw refuse("elements may be nested at most " + MAX_DEPTH + " deep");
        }
        flushText();
        XmlNode node = new XmlNode(name, locator.getLineNumber());
        for (int i = 0; i < attributes.getLength(); i++) {
            boolean instance = attributes.getURI(i).equals(XmlNode.XSI);
            node.attributes.put(
                    instance ? "xsi:" + attributes.getLocalName(i) : attributes.getQName(i), attributes.getValue(i));
        }
        node.namespaces.putAll(namespaces);
        namespaces.clear();
        node.commentsBefore.addAll(comments);
        comments.clear();
        if (root == null) {
            root = node;
        } else {
            open.element().add(node);
        }
        open.push(node);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        flushText();
        open.pop().commentsAtEnd.addAll(comments);
        comments.clear();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    public void comment(char[] characters, int start, int length) {
        comments.add(new String(characters, start, length));
    }

    private void flushText() {
        if (!text.toString().isBlank()) {
            open.element().text += text;
        }
        text.setLength(0);
    }
}
