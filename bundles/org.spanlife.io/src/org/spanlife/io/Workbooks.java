package org.spanlife.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.spanlife.core.BadInputException;

/** Turns the first sheet of an xlsx workbook into tab-separated text, with each row on the line of its number. */
final class Workbooks {
    private static final int MOST_MEGABYTES = 200;

    private final ZipFile zip;
    private final Path file;
    private final List<String> strings = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private long held;
    private int row = 1;
    private int column;

    private Workbooks(ZipFile zip, Path file) {
        this.zip = zip;
        this.file = file;
    }

    static InputStream firstSheet(ZipFile zip, Path file) throws IOException {
        try {
            return new ByteArrayInputStream(new Workbooks(zip, file).read().getBytes(StandardCharsets.UTF_8));
        } catch (XMLStreamException | NumberFormatException | IndexOutOfBoundsException e) {
            throw new BadInputException(file + ": the workbook is damaged; save it again, or as CSV", e);
        }
    }

    private interface Visitor {
        void visit(XMLStreamReader element) throws XMLStreamException;
    }

    private String read() throws IOException, XMLStreamException {
        List<String> sheets = new ArrayList<>();
        each(
                "xl/workbook.xml",
                "sheet",
                sheet -> IntStream.range(0, sheet.getAttributeCount())
                        .filter(i -> sheet.getAttributeLocalName(i).equals("id")
                                        && sheet.getAttributeValue(null, "state") instanceof String state
                                ? state.equals("visible")
                                : sheet.getAttributeLocalName(i).equals("id"))
                        .forEach(i -> sheets.add(sheet.getAttributeValue(i))));
        Map<String, String> targets = new HashMap<>();
        each(
                "xl/_rels/workbook.xml.rels",
                "Relationship",
                link -> targets.put(link.getAttributeValue(null, "Id"), link.getAttributeValue(null, "Target")));
        each("xl/sharedStrings.xml", "si", item -> strings.add(content(item)));
        each("xl/" + targets.getOrDefault(sheets.get(0), "").replaceFirst("^/xl/", ""), "row", this::row);
        return text.toString();
    }

    private void row(XMLStreamReader element) throws XMLStreamException {
        int number = element.getAttributeValue(null, "r") instanceof String given
                ? Math.min(1 << 20, Integer.parseInt(given))
                : row + 1;
        text.repeat('\n', Math.max(0, number - row));
        row = number;
        column = 0;
        while (element.nextTag() == XMLStreamConstants.START_ELEMENT) {
            String place = Objects.requireNonNullElse(element.getAttributeValue(null, "r"), "")
                    .replaceAll("[^A-Z]", "");
            int wanted = place.isEmpty()
                    ? column
                    : Math.min(1 << 14, place.chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1);
            boolean shared = "s".equals(element.getAttributeValue(null, "t"));
            String value = content(element);
            String cell =
                    (shared && !value.isEmpty() ? strings.get(Integer.parseInt(value)) : value).replaceAll("\\s", " ");
            text.repeat('\t', Math.max(0, wanted - column))
                    .append(cell.startsWith("\"") ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                    .append('\t');
            column = wanted + 1;
            hold(0);
        }
    }

    /** The values and texts within an element, without formulas and phonetic guides. */
    private String content(XMLStreamReader element) throws XMLStreamException {
        StringBuilder found = new StringBuilder();
        Deque<String> open = new ArrayDeque<>(List.of(element.getLocalName()));
        while (!open.isEmpty()) {
            int event = element.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                open.push(element.getLocalName());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            } else if (element.isCharacters() && Set.of("v", "t").contains(open.peek()) && !open.contains("rPh")) {
                found.append(element.getText());
                hold(element.getTextLength());
            }
        }
        return found.toString();
    }

    private void hold(int characters) {
        held += characters;
        if (Math.max(held, text.length()) > MOST_MEGABYTES << 20) {
            throw new BadInputException(file + ": a sheet may hold at most " + MOST_MEGABYTES + " MB; save it as CSV");
        }
    }

    private void each(String entry, String name, Visitor visitor) throws IOException, XMLStreamException {
        if (zip.getEntry(entry) != null) {
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
            factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
            try (InputStream content = zip.getInputStream(zip.getEntry(entry))) {
                XMLStreamReader reader = factory.createXMLStreamReader(content);
                while (reader.hasNext()) {
                    if (reader.next() == XMLStreamConstants.START_ELEMENT
                            && reader.getLocalName().equals(name)) {
                        visitor.visit(reader);
                    }
                }
            }
        }
    }
}
