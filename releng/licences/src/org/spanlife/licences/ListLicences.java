package org.spanlife.licences;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/**
 * Writes the inventory of third-party licences, as each library's POM declares them, and fails if one declares none.
 * The arguments are the local Maven repository, the file to write, and the files that name the libraries.
 */
public final class ListLicences {
    private final XPath path = XPathFactory.newInstance().newXPath();
    private final Path repository;

    private ListLicences(Path repository) {
        this.repository = repository;
    }

    public static void main(String[] arguments) throws IOException, XPathExpressionException {
        ListLicences reader = new ListLicences(Path.of(arguments[0]));
        Set<String> rows = new TreeSet<>();
        for (String file : List.of(arguments).subList(2, arguments.length)) {
            for (Node library : reader.all("//dependency | //artifactItem", parse(Path.of(file)))) {
                rows.add(reader.path.evaluate("concat('| ', groupId, ':', artifactId, ' | ', version, ' | ')", library)
                        + String.join("; ", reader.licences(library)) + " |\n");
            }
        }
        Path inventory = Path.of(arguments[1]);
        Files.createDirectories(inventory.getParent());
        Files.writeString(inventory, """
                # Third-party licences

                The libraries in Spanlife and its SDK, with the licences that each declares. A product may hold only some.

                | Library | Version | Licences |
                |---|---|---|
                """ + String.join("", rows));
    }

    private List<String> licences(Node library) throws IOException, XPathExpressionException {
        Path file = repository.resolve(path.evaluate(
                "concat(translate(groupId, '.', '/'), '/', artifactId, '/', version, '/', artifactId, '-', version, '.pom')",
                library));
        Node pom = parse(file);
        List<String> names = new ArrayList<>();
        for (Node licence : all("/project/licenses/license", pom)) {
            names.add(path.evaluate("normalize-space(concat(name, ' ', url))", licence));
        }
        if (!names.isEmpty()) {
            return names;
        }
        XPathNodes parent = all("/project/parent", pom);
        if (!parent.iterator().hasNext()) {
            throw new IOException(file + " declares no licence");
        }
        return licences(parent.iterator().next());
    }

    private XPathNodes all(String expression, Node context) throws XPathExpressionException {
        return path.evaluateExpression(expression, context, XPathNodes.class);
    }

    private static Node parse(Path file) throws IOException {
        try {
            return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(file.toString(), e);
        }
    }
}
