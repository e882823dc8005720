package de.pegelrecht.app.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.SampleCases;
import de.pegelrecht.app.cli.output.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RootCommandTest {
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final ByteArrayOutputStream error = new ByteArrayOutputStream();

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"40, 0", "41, 1", "laut, 2", "'', 3", "40;'';40, 2", "40;~, 3", "~;41, 1", "41;laut, 2"})
    void theExitCodeIsThatOfTheWorstCase(String pegel, int code) throws IOException {
        for (String each : pegel.split(";", -1)) {
            Files.writeString(
                    Files.createTempFile(folder, "fall", ".yaml"), SampleCases.atNight(each.replace("''", "[")));
        }
        assertThat(run("pruefen", folder.toString())).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({"neu.yaml", "neu.xlsx"})
    void aTemplateCanBeCheckedAndReplacesNoFile(String name) throws IOException {
        Path file = folder.resolve(name);
        assertThat(run("vorlage", "TA Lärm", "-o", file.toString())).isZero();
        byte[] content = Files.readAllBytes(file);
        assertThat(run("pruefen", file.toString())).isEqualTo(3);
        assertThat(run("vorlage", "baumaschine", "-o", file.toString())).isEqualTo(2);
        assertThat(file).hasBinaryContent(content);
    }

    @ParameterizedTest
    @CsvSource({"pruefen, e.docx", "kontingentieren, e.pdf", "kontingentieren, e.xlsx"})
    void anEndingThatTheCommandCannotWriteIsRefused(String command, String name) {
        Path target = folder.resolve(name);

        assertThat(run(command, "examples/bebauungsplan.yaml", "-o", target.toString()))
                .isEqualTo(2);
        assertThat(error.toString(UTF_8)).contains("Möglich sind: .txt, .json");
        assertThat(target).doesNotExist();
    }

    @Test
    void theEndingJsonGivesAFigureThatAgreesWithItsRounding() throws IOException {
        Path target = folder.resolve("e.json");

        assertThat(run("pruefen", caseFile("a.yaml", "40.4970"), "-o", target.toString()))
                .isZero();
        assertThat(target).content(UTF_8).contains("\"pegel\": 40.49,", "\"vergleichspegel\": 40,");
    }

    @Test
    void aWarningOfTheRulesStandsBesideTheVerdict() {
        run("pruefen", "examples/radlader.yaml", "--stichtag", "2026-01-01");

        assertThat(output.toString(UTF_8)).containsSubsequence("Ergebnis: ", "Das Ergebnis ist historisch", "Datei:");

        output.reset();
        run("pruefen", "examples/radlader.yaml", "--stichtag", "2026-01-01", "--format", "csv");
        assertThat(output.toString(UTF_8)).containsOnlyOnce("Das Ergebnis ist historisch");
    }

    @Test
    void aResultNeverReplacesATableThatTheCaseNames() throws IOException {
        Path table = Files.writeString(folder.resolve("orte.csv"), "IO;Gebiet\nA;WA\n");
        Path caseFile = Files.writeString(folder.resolve("fall.yaml"), SampleCases.HEAD + "immissionsorte: orte.csv");
        assertThat(run("pruefen", caseFile.toString(), "-o", table.toString())).isEqualTo(2);
        assertThat(table).hasContent("IO;Gebiet\nA;WA\n");
    }

    @Test
    void theReportBeginsWithTheVerdictAndUsesGermanNumbers() throws IOException {
        run("pruefen", caseFile("a.yaml", "42.46"));
        assertThat(output.toString(UTF_8))
                .startsWith("Ergebnis: NICHT ERFÜLLT\n")
                .containsPattern("Nacht +42,46 +40 +42 +\\+2 +nicht erfüllt")
                .doesNotContain("\033", "Herleitung");
        assertThat(error.size()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"v.html, <!DOCTYPE html>", "v.pdf, %PDF-"})
    void theEndingChoosesTheReportAndABadCaseStopsNoOther(String name, String start) throws IOException {
        Path target = folder.resolve(name);

        assertThat(run("pruefen", caseFile("a.yaml", "laut"), caseFile("b.yaml", "41"), "-o", target.toString()))
                .isEqualTo(2);

        byte[] content = Files.readAllBytes(target);
        assertThat(new String(content, UTF_8)).startsWith(start);
        try (PDDocument pdf = name.endsWith("pdf") ? Loader.loadPDF(content) : null) {
            assertThat(pdf == null ? new String(content, UTF_8) : new PDFTextStripper().getText(pdf))
                    .containsSubsequence("Kein Ergebnis", "a.yaml", "Ergebnis: nicht erfüllt");
        }
    }

    @Test
    void theLongReportAddsSharesAndDerivation() {
        run("pruefen", "examples/baeckerei.yaml", "--ausfuehrlich");
        assertThat(output.toString(UTF_8)).contains("Herleitung:").containsPattern("% +Kälteanlage");
    }

    @Test
    void anOldWindowsConsoleGetsUmlautsAndPlainQuotes() {
        Charset cp850 = Charset.forName("IBM850");
        RootCommand.execute(
                new Terminal(output, error, cp850, true, Terminal.Watched.NONE),
                "pruefen",
                "examples/baeckerei.yaml",
                "--ausfuehrlich");
        assertThat(output.toString(cp850))
                .contains("Quelle \"Kälteanlage\"", "\033[1;31m")
                .doesNotContain("?");
    }

    @Test
    void jsonIsUtf8OnAnyConsole() {
        RootCommand.execute(
                new Terminal(output, error, Charset.forName("IBM850"), true, Terminal.Watched.NONE),
                "pruefen",
                "examples/baeckerei.yaml",
                "--format",
                "json");
        assertThat(output.toString(UTF_8))
                .isEqualTo(Pegelrecht.alsJson(Pegelrecht.mitgeliefert().pruefe(Path.of("examples/baeckerei.yaml")))
                        + "\n");
    }

    @Test
    void usersTextCannotSteerTheTerminal() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.yaml"), SampleCases.atNight("30").replace("IO 1", "\"A\\e[2J\\nB\""));
        run("pruefen", file.toString(), "--ausfuehrlich");
        assertThat(output.toString(UTF_8)).contains("A [2J B").doesNotContain("\033");
    }

    @Test
    void aFolderGivesOneLineForEachCaseInOrderAndGoesOnAfterABadOne() throws IOException {
        caseFile("c.yml", "41");
        caseFile("b.YAML", "laut");
        caseFile("a.yaml", "40");
        caseFile("notiz.txt", "40");
        run("pruefen", folder.toString(), "--format", "jsonl");
        assertThat(output.toString(UTF_8).lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("a.yaml", "\"ergebnis\":\"erfuellt\""),
                        line -> assertThat(line).contains("b.YAML", "\"fehler\":[{\"zeile\":11,\"pfad\":"),
                        line -> assertThat(line).contains("c.yml", "\"nicht-erfuellt\""));
        assertThat(error.toString(UTF_8))
                .contains("b.YAML, Zeile 11")
                .containsSubsequence("3 Fälle: 1 nicht erfüllt", ", 1 erfüllt", ", 1 ohne Ergebnis.");
    }

    @Test
    void severalCasesAsJsonAreOneList() throws IOException {
        run("pruefen", caseFile("a.yaml", "40"), caseFile("b.yaml", "laut"), "--format", "json");
        assertThat(new ObjectMapper().readTree(output.toByteArray())).hasSize(2);
    }

    @Test
    void anOutputFileReplacesNeitherAnInputNorAnOldResultWithNothing() throws IOException {
        String input = caseFile("a.json", "40");
        Path target = folder.resolve("ergebnis.txt");
        assertThat(run("pruefen", input, "-o", input)).isEqualTo(2);
        assertThat(run("pruefen", input, "-o", target.toString())).isZero();
        assertThat(run("pruefen", "fehlt.yaml", "-o", target.toString())).isEqualTo(2);
        assertThat(Path.of(input)).hasContent(SampleCases.atNight("40"));
        assertThat(Files.readString(target)).startsWith("Ergebnis: ERFÜLLT");
        assertThat(SampleCases.files(folder)).hasSize(2);
        assertThat(output.size()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            prufen a                     | Meinten Sie
            pruefen                      | die Falldatei
            pruefen a --formt json       | Meinten Sie „--format“?
            pruefen a --format doc       | Möglich sind: text, json
            pruefen a --format           | fehlt der Wert
            pruefen a --stichtag morgen  | kein Datum
            pruefen a --regeln nirgends  | gibt es nicht
            pruefen nirgends.yaml        | gibt es nicht
            pruefen .ci                  | keine Falldatei
            """)
    void aWrongCallGetsAGermanMessage(String call, String message) {
        assertThat(run(call.split(" "))).isEqualTo(2);
        assertThat(error.toString(UTF_8)).contains(message);
        assertThat(output.size()).isZero();
    }

    @Test
    void foundQuotasGoIntoANewCaseThatPassesAndNeverOverAnOldOne() throws IOException {
        Path plan = folder.resolve("plan.yaml");
        Files.writeString(
                plan,
                Files.readString(Path.of("examples/bebauungsplan.yaml"))
                        .replace("id: GE 2", "id: 'null'")
                        .replace("id: Birkenhof", "id: 'Hof: #1, [alt]'"));
        String newCase = folder.resolve("neu.yaml").toString();
        assertThat(run("kontingentieren", plan.toString(), "--ziel", "gleichmäßig", "--fall", newCase))
                .isZero();
        assertThat(output.toString(UTF_8))
                .contains("Entwurf der Festsetzung")
                .containsPattern("GE 1 +19200 +\\d\\d +\\d\\d");
        output.reset();
        assertThat(run("pruefen", newCase)).isZero();
        assertThat(output.toString(UTF_8)).contains("Hof: #1, [alt]");
        String before = Files.readString(plan);
        assertThat(run("kontingentieren", plan.toString(), "--fall", plan.toString()))
                .isEqualTo(2);
        assertThat(plan).content(UTF_8).isEqualTo(before);
    }

    @Test
    void aResultNeverReplacesAFileThatTheCaseNames() throws IOException {
        Path caseFile = Files.copy(Path.of("examples/nachtmessung.yaml"), folder.resolve("fall.yaml"));
        Path messung = Files.copy(Path.of("examples/nachtmessung.csv"), folder.resolve("nachtmessung.csv"));
        assertThat(run("pruefen", caseFile.toString(), "-o", messung.toString()))
                .isEqualTo(2);
        assertThat(messung).hasSameBinaryContentAs(Path.of("examples/nachtmessung.csv"));
    }

    @Test
    void quotasNeedAPlan() throws IOException {
        assertThat(run("kontingentieren", caseFile("a.yaml", "40"), "--format", "json"))
                .isEqualTo(2);
        assertThat(output.toString(UTF_8)).contains("\"zeile\": 2", "din-45691");
    }

    @Test
    void helpAndVersionGoToStandardOutput() {
        assertThat(run("--version") + run("pruefen", "--help")).isZero();
        assertThat(output.toString(UTF_8))
                .containsPattern("^Pegelrecht \\d+\\.\\d+")
                .contains("Rückgabewerte");
    }

    private String caseFile(String name, String pegel) throws IOException {
        return Files.writeString(folder.resolve(name), SampleCases.atNight(pegel))
                .toString();
    }

    private int run(String... args) {
        return RootCommand.execute(new Terminal(output, error, UTF_8, false, Terminal.Watched.NONE), args);
    }
}
