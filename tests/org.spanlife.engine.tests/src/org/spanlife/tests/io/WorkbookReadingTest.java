package org.spanlife.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.spanlife.tests.Fixtures.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.result.Result;
import org.spanlife.fatigue.model.MeasuredLoading;
import org.spanlife.network.model.Asset;
import org.spanlife.network.model.Inventory;
import org.spanlife.tests.Fixtures;

/** A workbook is read as it shows itself to its user, and what is passed over in it is named. */
class WorkbookReadingTest {
    @TempDir
    Path folder;

    private Model model;

    private Result read(String kind, byte[] content, String... options) throws IOException {
        model = Fixtures.model("");
        return Fixtures.importFiles(kind, model, List.of(Files.write(folder.resolve("a"), content)), options);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWorkbookIsReadAsItsFormatsShowIt(boolean from1904) throws IOException {
        Sheets workbook = new Sheets(from1904)
                .add(
                        "Bridges",
                        List.of(
                                List.of("key", "length", "condition", "inspected", "renewed", "trucks"),
                                List.of(
                                        new Sheets.Formatted(7, "0000"),
                                        new Sheets.Formatted(100, "0.0&quot; ft&quot;"),
                                        7,
                                        2020,
                                        LocalDate.of(2001, 6, 1),
                                        new Sheets.Formatted(0.12, "0%")),
                                List.of("", "", "6,5", 2023, "", "")),
                        "A2:A3",
                        "B2:B3",
                        "E2:E3",
                        "F2:F3");
        read("inventory", workbook.bytes());
        Asset asset = ((Inventory) model.getData().getFirst()).getAssets().getFirst();
        assertEquals(
                List.of("0007", 30.48, 6.5, 2001, 12.0, List.of(7.0)),
                List.of(
                        asset.getKey(),
                        asset.getLength(),
                        asset.getCondition(),
                        asset.getRenewed(),
                        asset.getTrucks(),
                        asset.getEarlierConditions()));
    }

    @Test
    void aWorkbooksTimesGiveTheSampleRate() throws IOException {
        List<List<Object>> rows = new ArrayList<>(List.of(List.of("time", "S (MPa)")));
        IntStream.range(-20, 20)
                .forEach(i ->
                        rows.add(List.of(new Sheets.Formatted(45292 + i * 0.01 / 86400, "yyyy-mm-dd h:mm:ss"), i % 2)));
        assertEquals(
                0,
                read("stress-record", new Sheets(false).add("S", rows).bytes())
                        .figure("gaps")
                        .number());
        assertEquals(100, ((MeasuredLoading) model.getData().getFirst()).getSampleRate());
    }

    @Test
    void otherSheetsAndFormulasAreNamed() throws IOException {
        Function<Object, List<List<Object>>> ending = last -> Stream.concat(
                        Stream.of(List.<Object>of("id", "fc")),
                        Stream.concat(
                                IntStream.rangeClosed(1, 7).mapToObj(i -> List.<Object>of("C" + i, 30 + i)),
                                Stream.of(List.of("", last))))
                .toList();
        byte[] workbook = new Sheets(false)
                .add("2019", ending.apply(new Sheets.Formula("AVERAGE(B2:B8)-1.64*STDEV(B2:B8)", "30.5")))
                .add("2024", ending.apply(42))
                .add("Draft", ending.apply(new Sheets.Formula("B8+1", "")))
                .bytes();
        Result first = read("samples", workbook);
        assertEquals(34, MisreadingTest.mean(first), 1e-9);
        assertMentions(
                first.warnings().toString(), "not '2024', 'Draft'; set sheet", "summary and was left out (line 9");
        assertEquals(35, MisreadingTest.mean(read("samples", workbook, "sheet=2024")), 1e-9);
        assertMentions(
                read("samples", workbook, "sheet=3").warnings().getFirst(),
                "a:9, fc: the formula has no stored result");
    }
}
