package org.spanlife.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.spanlife.tests.Fixtures.assertMentions;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanlife.core.BadInputException;
import org.spanlife.core.model.study.DecimalMark;
import org.spanlife.core.result.Table;
import org.spanlife.io.TableReader;
import org.spanlife.numerics.random.RandomStream;
import org.spanlife.report.Spreadsheets;

class TableReaderTest {
    private static final String CLEAN = "time,应变测点\n0.5,1234.5\n1.5,-0.25\n2.5,0.001\n";
    private static final List<Double> VALUES = List.of(1234.5, -0.25, 0.001);

    @TempDir
    Path folder;

    private List<Double> read(byte[] content, String column) throws IOException {
        List<Double> values = new ArrayList<>();
        try (TableReader table =
                new TableReader(Files.write(folder.resolve("a.dat"), content), null, DecimalMark.DETECT)) {
            int signal = table.signal(column);
            while (table.next()) {
                values.add(table.numberOrAbsent(signal));
            }
        }
        return values;
    }

    private List<Double> read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8), null);
    }

    static Stream<String> layouts() {
        String german = CLEAN.replace(',', ';').replace('.', ',');
        return Stream.of(
                CLEAN,
                "\uFEFF" + CLEAN,
                CLEAN.strip(),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "\n\n"),
                CLEAN.replace("\n", ",,\n"),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(",", "   "),
                german,
                german.replace(';', ' '),
                german.replace("1234", "1.234"),
                CLEAN.replaceAll("[^,\n]+", "\"$0\""),
                CLEAN.replace("1234.5", "\"1,234.5\""),
                CLEAN.replace("-", "−").replace("0.001", "1E-3"),
                "Bridge 7, gauge 2\n\n" + CLEAN,
                "# logger\n# v2\n" + CLEAN.substring(CLEAN.indexOf("0.5")) + "# end\n",
                "strain\n1234,5\n-0,25\n0,001\n",
                "\"TOA5\",\"a\",\"CR1000\"\n\"TIMESTAMP\",\"RECORD\",\"S\"\n\"TS\",\"RN\",\"ue\"\n\"\",\"\",\"Smp\"\n\"2024-01-01 10:00:00\",0,1234.5\n\"2024-01-01 10:00:01\",1,-0.25\n\"2024-01-01 10:00:02\",2,0.001\n");
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void anOrdinaryFileGivesWhatACleanOneDoes(String text) throws IOException {
        assertEquals(VALUES, read(text));
    }

    @ParameterizedTest
    @CsvSource({"UTF-16, 应变测点", "UTF-16LE, 应变测点", "GB18030, 应变测点", "Big5, 應變測點", "windows-1252, Dehnung µm/m Süd"})
    void encodingsAreDetected(String encoding, String heading) throws IOException {
        assertEquals(VALUES, read(CLEAN.replace("应变测点", heading).getBytes(encoding), heading));
    }

    @Test
    void aWorkbookIsReadAloneOrZipped() throws IOException {
        byte[] workbook = Spreadsheets.xlsx(List.of(Table.builder("data", "")
                .column("time", "")
                .column("S", "")
                .row(0.5, 1234.5)
                .row(1.5, -0.25)
                .row(2.5, 0.001)
                .build()));
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(zipped)) {
            zip.putNextEntry(new ZipEntry("../any name"));
            zip.write(workbook);
        }
        assertEquals(VALUES, read(workbook, "s"));
        assertEquals(VALUES, read(zipped.toByteArray(), "2"));
    }

    @Test
    void numbersAreReadExactlyAcrossBufferEnds() throws IOException {
        RandomStream random = new RandomStream(1, 0);
        List<Double> values = random.doubles(150_000, -1, 1)
                .map(value ->
                        value > 0 ? value * Math.pow(10, random.nextInt(-8, 9)) : Math.rint(value * 1e5) / 1e3 + 0.0)
                .boxed()
                .toList();
        assertEquals(
                values,
                read(values.stream()
                        .map(value -> "\"a\",  " + value)
                        .collect(Collectors.joining("\r\n", "name,value\r\n", ""))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a,b/5,1/2,7/3,2|1 'a', 2 'b'",
                "1,5/2,25/0,5|either one number or two",
                "t;a/1;1,234/2;5,678|decimal mark or a thousands",
                "t,a/1,2/2,3/3,x/4,1/5,2|a.dat:4, a: 'x' is not a number",
                "t,a/1,2/2,3,4/3,1/4,1/5,1|a.dat:3, column 3: the row has 3 cells",
                "t,a/1,2/2,1/3,\"4/5,6|a.dat:4: a quotation mark is never closed",
                "``|no data"
            })
    void anAmbiguousOrBrokenFileIsRefused(String text, String message) {
        assertMentions(
                assertThrows(BadInputException.class, () -> read(text.replace('/', '\n')))
                        .getMessage(),
                message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"year,flow\n1990,about 300\n", "flow,year\n#REF!,1990\n", "year,flow\n1990,#VALUE!\n"})
    void aBadCellDoesNotTurnTheFirstRowIntoAHeading(String start, @TempDir Path scratch) throws IOException {
        Path file = Files.writeString(scratch.resolve("peaks.csv"), start + "1991,1992\n1993,1994\n1995,1996\n");
        try (TableReader table = new TableReader(file, null, DecimalMark.POINT)) {
            assertTrue(table.next());
            assertEquals(2, table.line());
        }
    }
}
