package org.spanlife.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.spanlife.tests.Fixtures.assertMentions;
import static org.spanlife.tests.Fixtures.texts;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.model.study.DecimalMark;
import org.spanlife.core.model.study.StudyFactory;
import org.spanlife.core.model.variable.RandomVariable;
import org.spanlife.core.result.Result;
import org.spanlife.core.storage.ModelFiles;
import org.spanlife.io.Account;
import org.spanlife.io.TableReader;
import org.spanlife.io.Tables;
import org.spanlife.io.Units;
import org.spanlife.network.model.Asset;
import org.spanlife.network.model.Inventory;
import org.spanlife.tests.Fixtures;

/** Each kind of file that could give a wrong number gives the right one, or says why it cannot. Rows end with a slash. */
class MisreadingTest {
    private static final String CORES = "C1,32.4/C2,35.1/C3,29.8/C4,38.6/C5,31.2/C6,33.9/C7,36.4/C8,30.6/";
    private static final double MEAN = 33.5;

    @TempDir
    Path folder;

    private Model model;

    private Result read(String kind, byte[] content, String options) throws IOException {
        model = Fixtures.model("");
        return Fixtures.importFiles(
                kind,
                model,
                List.of(Files.write(folder.resolve("a"), content)),
                options == null ? new String[0] : options.split(" "));
    }

    private Result read(String kind, String rows, String options) throws IOException {
        return read(
                kind,
                rows.replace("CORES", CORES)
                        .replace('/', '\n')
                        .replace('÷', '/')
                        .getBytes("UTF-8"),
                options);
    }

    static double mean(Result result) {
        return result.table("fits")
                .numbers("mean")[texts(result.table("fits"), "distribution").indexOf("normal")];
    }

    private List<Asset> assets() {
        return ((Inventory) model.getData().getFirst()).getAssets();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "psi|MPa|0.006894757293168", "kgf/cm2|kPa|98.0665", "N/mm²|MPa|1", "kN/m^2|Pa|1000",
                        "cfs|m3 s-1|0.028316846592",
                "1000 ft³/s|cfs|1000", "cm/sec/sec|g|0.001019716212978", "Gal|m/s2|0.01", "µε|mm/m|0.001",
                        "10^-6|microstrain|1",
                "kip-ft|kNm|1.3558179483314", "英尺|m|0.3048", "Kfz/24h|vpd|1", "FT.|in|12"
            })
    void unitsConvert(String from, String to, double factor) {
        assertEquals(factor, Units.factor(from, to).orElseThrow(), 1e-12 * factor);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,fc (MPa)/CORES Mean,33.5/Min,29.8/Max,38.6||line 10 'Mean', 11 'Min', 12 'Max'",
                "id,fc (MPa)/CORES平均值,33.5/标准差,3||line 10 '平均值'",
                "id,fc (MPa)/CORESid,fc (MPa)||repeated the headings",
                "id,fc (MPa)/C0,-9999/CORES||code for no value",
                "id,fc (MPa)/C0,0/CORES|noValue=0|line 2 '0'",
                "id,fc (MPa)/C0,/CORES||had no value (line 2)",
                "id,fc (MPa)/#C0,20/CORES||began with #",
                "id,fc (MPa)/CORESC9,335|leaveOut=10|",
                "id,fc (MPa)/CORESC9,33500 kPa||",
                "id,fc (MPa)/CORESMean,33.5|keep=10|",
                "Sample,Results/id,fc (MPa)/CORES||lines 1, 2 are taken as headings",
                "# Units: MPa/id,fc/CORES||",
                "id,fc/,[MPa]/CORES||",
                "id,fc_mpa/CORES||",
                "Project,4711/id,fc (MPa) corrected/CORES||",
                "id,fc (MPa)/CORESMoyenne,33.5/Écart,3.0/5% fractile,28||3 rows held a total or another summary",
                "id,fc (MPa)/CORES,268||summary",
                "```csv/id,fc (MPa)/,-/CORES```||",
                ",fc (MPa)/CORES||",
                ",,Cores,,/,,fc (MPa),,/,,30,,/,,37,,/,,33,,/,,34,,/,,33.5,,||",
                "id,fc,unit/A,30,MPa/B,37000,kPa/C,33,MPa/D,34,N÷mm2/E,33.5,MPa||"
            })
    void whatIsNoSampleIsLeftOutAndNamed(String rows, String options, String warning) throws IOException {
        Result result = read("samples", rows, options);
        assertEquals(MEAN, mean(result), 1e-9);
        assertEquals("fc", model.getVariables().getFirst().getName());
        assertEquals("MPa", ((RandomVariable) model.getVariables().getFirst()).getUnit());
        assertMentions(result.warnings().toString(), Objects.requireNonNullElse(warning, ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "samples|id,fc/A,<20/B,18.5*/CORES||a:2, fc: '<20' is not a number",
                "samples|id,fc/C0,broken/CORES||a:2, fc: 'broken' is not a number",
                "samples|id,fc (MPa)/,psi/CORES||in MPa by its heading, and in psi by the row of units; set unit",
                "samples|id,fc (MPa)/CORESC9,12 mm||a:10, fc (MPa): its unit is 'mm'",
                "samples|id;fc/A;1,5/B;2,5/C;3,5/D;4.5||another decimal mark",
                "inventory|key,length (rods),condition/A,5,5||'rods' by its heading, which is not a known unit; set lengthUnit",
                "inventory|key,length (m²),condition/A,5,5||cannot be converted to m; set lengthUnit",
                "inventory|key,length,condition/A,42500,5/B,18200,7||outside 1 to 10,000 m, such as 42500 on line 2; set lengthUnit",
                "inventory|key,length,condition,trucks/A,42,5,0.12/B,18,7,0.05||set trucksUnit",
                "inventory|All dimensions in feet/key,length,condition,detour/A,42,5,3||set detourUnit",
                "inventory|key,length,condition,scour/A,42,5,no/B,18,7,3||a:3, scour: '3' is not understood; set scourWords",
                "inventory|key,length,condition/A,42,75/B,18,8/C,9,90||ratings above 9; set bestRating and worstRating",
                "inventory|key,length,condition (1-5)/A,42,2||which end of its scale is best",
                "inventory|key;length;condition/A;1,234;5/B;18;7||set decimal",
                "stress-record|time/0/1/2||set column",
                "inventory|key,length,condition||has no data",
                "stress-record|t,S (MPa)/0,1/1,5/2,1/3,4/t,S (ksi)/4,1/5,2||a:6, S (MPa): the unit changes from MPa to ksi",
                "samples|fc/n.d./30/31/35/33||a:2, fc: 'n.d.' is not a number",
                "inventory|a,b,c/A,42,5||set key and set length and set condition to one of 1 'a'",
                "nbi|8 - Structure Number,49 - Structure Length/A1,100||set lengthUnit",
                "condition-history|id,built,year,index (deck),index (all)/A,1980,2000,70,80||set condition to one of 4",
                "condition-history|id,built,when,CI/A,1980,2000,70||set year to one of",
                "condition-history|id,built,year,CI/A,1980,2000,2/A,1980,2004,3||fits several scales",
                "condition-history|built,year,CI/1980,2000,70/1984,2004,60||set id to one of",
                "stress-record|t,S (kN)/0,1/1,5/2,1|modulus=200000|'kN' is no unit of stress or strain; set unit"
            })
    void whatIsNotClearIsAskedAbout(String kind, String rows, String options, String question) throws IOException {
        Result result = read(kind, rows, options);
        assertEquals(Result.Status.REFUSED, result.status());
        assertMentions(result.warnings().getFirst(), question);
        ImportManualTest.assertAdvisesOnlyOptionsOf(kind, result.warnings().getFirst());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "samples|id,fc (MPa)/CORESC9,335||wild value in 'fc (MPa)', far from all the others, which is used (line 10 '335')",
                "samples|id,fc (MPa)/A,4700/B,5100/C,4300/D,4900/E,5000||is implausible",
                "stress-record|t,S (microstrain)/0,1/1,5/2,1|unit=MPa|is in microstrain by its heading, but the option unit says MPa",
                "stress-record|t,S/0,1/1,5000/2,1|unit=MPa|MPa is implausible",
                "samples|id,fc (MPa)/CORESfck,28||under a name unlike the others, and was used (line 10 'fck')",
                "inventory|key,length,condition,built/A,42,7,-1||code for no value in 'built'",
                "inventory|key,length,condition,agent/A,42,7,County||'agent' is not used",
                "inventory|key,length,condition,build/A,42,7,bamboo||'bamboo' is not understood, and taken as other",
                "inventory|key,length,condition/A,42,7/B,18,7/C,18000,6||implausible 'length'",
                "inventory|key,length,Zustandsnote/A,42,2.5||from 1 as new to 4 failed"
            })
    void whatIsDoubtfulIsUsedWithAWarning(String kind, String rows, String options, String warning) throws IOException {
        Result result = read(kind, rows, options);
        assertEquals(Result.Status.DONE, result.status());
        assertMentions(result.warnings().toString(), warning);
        result.warnings().forEach(each -> ImportManualTest.assertAdvisesOnlyOptionsOf(kind, each));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "inventory|key,length_km,condition/A,0.425,5/B,1.31,7||1735",
                "inventory|key,length,condition/,ft,0-9/A,140,5/B,460,7||182.88",
                "inventory|key,length (rods),condition/A,600,5|lengthUnit=ft|182.88",
                "inventory|key,length,length unit,width,condition/A,100,ft,9,6/B,20,m,9,5||50.48",
                "inventory|Lengths in feet/key,length,condition/A,600,5||182.88",
                "inventory|Project,4711/key,length,condition,name/A,42.5,5,X/B,18,5,Y||60.5",
                "inventory|key,length,condition/#101,42.5,5/#102,18,3||60.5",
                "inventory|桥梁编号,桥长（m）,技术状况等级/G1,42.5,2/G2,18,4/合计,60.5,|length=桥长|60.5",
                "inventory|key,name,length,condition/A,'Mill, East',42.5,5/B,'O'Neal',18,5||60.5",
                "inventory|key,length,condition,scour/A,60.5,5,D|scourWords=D:critical|60.5",
                "nbi|1 - State Name,8 - Structure Number,49 - Structure Length (ft.),7 - Facility/'Ohio',1,400,'A, B'/'Ohio',2,600,'C'||304.8"
            })
    void noBridgeIsLostOrStretched(String kind, String rows, String options, double length) throws IOException {
        assertEquals(length, read(kind, rows, options).figure("totalLength").number(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2023-04-05|2023.26",
                "05.04.2023|2023.26",
                "4÷25÷2023|2023.31",
                "4÷5÷2023|2023",
                "2023年4月5日|2023.26",
                "April 2023|2023.29",
                "45021|2023.26",
                "2023-12-31|2023.99",
                "112÷04÷05|2023.26"
            })
    void datesBecomeYears(String date, double year) throws IOException {
        read("inventory", "key,length,condition,inspected/A,42,5," + date, null);
        assertEquals(year, assets().getFirst().getInspected());
    }

    @Test
    void filesInDifferentUnitsAreConvertedOrRefused() throws IOException {
        Path metric = Files.writeString(folder.resolve("m"), ("id,fc (MPa)/" + CORES).replace('/', '\n'));
        Path other = Files.writeString(folder.resolve("o"), "id,fc (psi)\nA,1000\nB,9000\n");
        assertEquals(
                (8 * MEAN + 68.94757293168) / 10,
                mean(Fixtures.importFiles("samples", Fixtures.model(""), List.of(metric, other))),
                1e-9);
        Files.writeString(other, "id,fc\nA,1000\nB,9000\n");
        assertMentions(
                Fixtures.importFiles("samples", Fixtures.model(""), List.of(metric, other))
                        .warnings()
                        .getFirst(),
                "has no unit, and the first file is in MPa");
    }

    @Test
    void aDecimalMarkOrAnEncodingThatShowsLateIsFound() throws IOException {
        String quiet = "Zeit;Spannung [MPa]/" + "12:00:00;0/".repeat(400);
        assertEquals(
                29,
                read("stress-record", quiet + "12:00:01;20,875/12:00:02;-8,125/".repeat(3), null)
                        .figure("maxRange")
                        .number());
        assertEquals(
                29,
                read("stress-record", (quiet + "12:00:01;20,875/12:00:02;-8,125/12:00:03;0,5").replace(';', '\t'), null)
                        .figure("maxRange")
                        .number());
        assertMentions(
                read("stress-record", quiet.replace(";0", ";0.5") + "12:00:01;20,875", null)
                        .warnings()
                        .getFirst(),
                "a:402",
                "set decimal");
        String plain = "key,name,length,condition\n" + ("# " + "x".repeat(100) + "\n").repeat(20)
                + "A,One,10,7\nA,One,10,7\n" + ("# " + "x".repeat(1000) + "\n").repeat(300);
        for (List<String> late : List.of(
                List.of("windows-1252", "Mühlbrücke"),
                List.of("windows-1251", "Северный мост"),
                List.of("GB18030", "长江大桥"))) {
            read(
                    "inventory",
                    (plain + "B," + late.getLast() + ",20,7\n").getBytes(Charset.forName(late.getFirst())),
                    null);
            assertEquals(late.getLast(), assets().getLast().getName());
        }
    }

    @Test
    void aLoggersCodeIsNoCycleAndItsOptionsReachTheStudy() throws IOException {
        String rows = IntStream.range(0, 60)
                .mapToObj(i -> "\"2025-03-01 10:00:%02d\",%d,%s/".formatted(i, i, i == 31 ? "-7999" : i % 2 * 135.5))
                .collect(Collectors.joining(
                        "", "\"TOA5\",\"P\",\"CR1000\"/TIMESTAMP,RECORD,Strain(1)/TS,RN,microstrain/,,Smp/", ""));
        Result result = read("stress-record", rows, "modulus=200000 leaveOut=5");
        assertEquals(58, result.figure("samples").number());
        assertEquals(27.1, result.figure("maxRange").number(), 1e-9);
        assertMentions(result.warnings().toString(), "line 36 '-7999'");
        assertMentions(ModelFiles.toXml(model), "leaveOut=5", "microstrain");
        assertEquals(
                1626.9,
                read("stress-record", rows, "modulus=200000 noValue=none")
                        .figure("maxRange")
                        .number(),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({"-9999, 0, 400, code for no value", "-5000, 500, 600, wild value"})
    void aLongOutageIsNamed(int written, int from, int to, String warning) throws IOException {
        String rows = IntStream.range(0, 1000)
                .mapToObj(i -> i + "," + (i >= from && i < to ? written : i * 37 % 101) + "/")
                .collect(Collectors.joining("", "t,S/", ""));
        assertMentions(read("stress-record", rows, null).warnings().toString(), warning, "line " + (from + 2));
    }

    @Test
    void shortNumbersAreReadExactly() throws IOException {
        Random random = new Random(3);
        List<String> cells = IntStream.range(0, 20_000)
                .mapToObj(_ -> random.ints(random.nextInt(1, 11), 0, 24)
                        .mapToObj(i -> "" + "01234567890123456789..-:".charAt(i))
                        .collect(Collectors.joining()))
                .toList();
        Path file = Files.writeString(folder.resolve("a"), "t,a\n1,1\n2," + String.join("\n2,", cells));
        try (TableReader table = new TableReader(file, null, DecimalMark.POINT)) {
            table.next();
            for (String cell : cells) {
                table.next();
                assertEquals(
                        cell.matches("-?(\\d+\\.?\\d*|\\.\\d+)") ? Double.parseDouble(cell) : Double.NaN,
                        table.number(1),
                        1e-300,
                        cell);
            }
        }
    }

    @Test
    void aPreviewShowsTheRowsAndWhatIsStillToBeAsked() throws IOException {
        Tables.Preview preview = new Tables(
                        ImportManualTest.columns("inventory"),
                        StudyFactory.eINSTANCE.createTableImport(),
                        Fixtures.execution(1))
                .preview(Files.writeString(folder.resolve("a"), "key,length (ft),mark\nA,10,5\n"));
        assertEquals(
                List.of("key", "length", ""),
                preview.columns().stream().map(Account.Use::use).toList());
        assertEquals(List.of(List.of("A", "10", "5")), preview.rows());
        assertMentions(preview.questions().toString(), "set condition");
    }
}
