package org.spanlife.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.spanlife.tests.Fixtures.assertMentions;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spanlife.core.result.Chart;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.result.Provenance;
import org.spanlife.core.result.Result;
import org.spanlife.core.result.Series;
import org.spanlife.core.result.Table;
import org.spanlife.report.JsonOutput;
import org.spanlife.report.ReportFolder;
import org.spanlife.report.Spreadsheets;

class OutputTest {
    private static final String HOSTILE = "=1+1 </script><img src=x> 桥";
    private static final Table TABLE = Table.builder("things", HOSTILE)
            .column("name", HOSTILE)
            .column("cost", "Cost", "CNY")
            .row(HOSTILE, -1234.5)
            .row("a,\"b\"", Double.NaN)
            .build();
    private static final Result RESULT = Result.builder()
            .figure("beta", "β", "", Double.POSITIVE_INFINITY)
            .warn(HOSTILE)
            .section(
                    HOSTILE,
                    TABLE,
                    Chart.builder(HOSTILE, HOSTILE, "")
                            .add(Series.line(HOSTILE, new double[] {1}, new double[] {2}))
                            .build())
            .build("../a", new Provenance("", 1, "1", List.of()));

    @Test
    void csvOpensInExcelAndRunsNoFormula() {
        assertEquals(
                "\uFEFFname,cost (CNY)\r\n'" + HOSTILE + ",-1234.5\r\n\"a,\"\"b\"\"\",\r\n",
                new String(Spreadsheets.csv(TABLE), StandardCharsets.UTF_8));
    }

    @Test
    void jsonHasNullForWhatDoesNotExist() throws IOException {
        StringWriter json = new StringWriter();
        JsonOutput.write(RESULT, json);
        assertMentions(
                json.toString(), "\"summary\":{\"beta\":null}", "{\"name\":\"cost\",\"unit\":\"CNY\"}", "\\\"\",null]");
    }

    @Test
    void theFolderHoldsEscapedTextAndNoTableOfAnEarlierRun(@TempDir Path folder) throws IOException {
        ReportFolder.write(
                "",
                "",
                List.of(Result.builder()
                        .section("", Table.builder("old", "").build())
                        .build("../a", RESULT.provenance())),
                folder);
        String html = Files.readString(ReportFolder.write(HOSTILE, HOSTILE, List.of(RESULT), folder));
        assertFalse(html.contains("<img src=x"));
        assertMentions(html, "&lt;/script&gt;", "桥");
        assertEquals(
                Set.of("report.html", "a.xlsx", "a.things.csv", ".a.tables"),
                Set.of(folder.toFile().list()));
        try (ZipFile workbook = new ZipFile(folder.resolve("a.xlsx").toFile())) {
            String sheet = new String(
                    workbook.getInputStream(workbook.getEntry("xl/worksheets/sheet2.xml"))
                            .readAllBytes(),
                    StandardCharsets.UTF_8);
            assertTrue(sheet.contains("<v>-1234.5</v>") && !sheet.contains("<f>"));
        }
    }

    @Test
    void everyMarkThatCouldEndATextOrAnAttributeIsEscaped(@TempDir Path folder) throws IOException {
        assertMentions(
                Files.readString(ReportFolder.write("<a>&'桥\"`=z", "", List.of(RESULT), folder)),
                "<h1>&lt;a&gt;&amp;&#39;桥&quot;&#x60;&#x3D;z</h1>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4.2|4.2",
                "2026|2026",
                "9999.6|10,000",
                "1234567.8|1,234,568",
                "-123456|-123,456",
                "0.00066|6.6e-4",
                "1e-10|1e-10",
                "0.025513|0.02551",
                "0|0"
            })
    void numbersAreReadable(double number, String text) {
        assertEquals(text, Numbers.format(number));
    }
}
