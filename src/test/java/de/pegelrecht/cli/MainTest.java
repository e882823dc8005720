package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import de.pegelrecht.Faelle;
import de.pegelrecht.Pegelrecht;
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

class MainTest {
    private final ByteArrayOutputStream ausgabe = new ByteArrayOutputStream();
    private final ByteArrayOutputStream fehler = new ByteArrayOutputStream();

    @TempDir
    private Path ordner;

    @ParameterizedTest
    @CsvSource({"40, 0", "41, 1", "laut, 2", "'', 3", "40;'';40, 2", "40;~, 3", "~;41, 1", "41;laut, 2"})
    void theExitCodeIsThatOfTheWorstCase(String pegel, int code) throws IOException {
        for (String einer : pegel.split(";", -1)) {
            Files.writeString(Files.createTempFile(ordner, "fall", ".yaml"), Faelle.nachts(einer.replace("''", "[")));
        }
        assertThat(starte("pruefen", ordner.toString())).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({"neu.yaml", "neu.xlsx"})
    void aTemplateCanBeCheckedAndReplacesNoFile(String name) throws IOException {
        Path datei = ordner.resolve(name);
        assertThat(starte("vorlage", "TA Lärm", "-o", datei.toString())).isZero();
        byte[] inhalt = Files.readAllBytes(datei);
        assertThat(starte("pruefen", datei.toString())).isEqualTo(3);
        assertThat(starte("vorlage", "baumaschine", "-o", datei.toString())).isEqualTo(2);
        assertThat(datei).hasBinaryContent(inhalt);
    }

    @ParameterizedTest
    @CsvSource({"pruefen, e.docx", "kontingentieren, e.pdf", "kontingentieren, e.xlsx"})
    void anEndingThatTheCommandCannotWriteIsRefused(String befehl, String name) {
        Path ziel = ordner.resolve(name);

        assertThat(starte(befehl, "examples/bebauungsplan.yaml", "-o", ziel.toString()))
                .isEqualTo(2);
        assertThat(fehler.toString(UTF_8)).contains("Möglich sind: .txt, .json");
        assertThat(ziel).doesNotExist();
    }

    @Test
    void theEndingJsonGivesAFigureThatAgreesWithItsRounding() throws IOException {
        Path ziel = ordner.resolve("e.json");

        assertThat(starte("pruefen", fall("a.yaml", "40.4970"), "-o", ziel.toString()))
                .isZero();
        assertThat(ziel).content(UTF_8).contains("\"pegel\": 40.49,", "\"vergleichspegel\": 40,");
    }

    @Test
    void aWarningOfTheRulesStandsBesideTheVerdict() {
        starte("pruefen", "examples/radlader.yaml", "--stichtag", "2026-01-01");

        assertThat(ausgabe.toString(UTF_8)).containsSubsequence("Ergebnis: ", "Das Ergebnis ist historisch", "Datei:");

        ausgabe.reset();
        starte("pruefen", "examples/radlader.yaml", "--stichtag", "2026-01-01", "--format", "csv");
        assertThat(ausgabe.toString(UTF_8)).containsOnlyOnce("Das Ergebnis ist historisch");
    }

    @Test
    void aResultNeverReplacesATableThatTheCaseNames() throws IOException {
        Path tabelle = Files.writeString(ordner.resolve("orte.csv"), "IO;Gebiet\nA;WA\n");
        Path fall = Files.writeString(ordner.resolve("fall.yaml"), Faelle.KOPF + "immissionsorte: orte.csv");
        assertThat(starte("pruefen", fall.toString(), "-o", tabelle.toString())).isEqualTo(2);
        assertThat(tabelle).hasContent("IO;Gebiet\nA;WA\n");
    }

    @Test
    void theReportBeginsWithTheVerdictAndUsesGermanNumbers() throws IOException {
        starte("pruefen", fall("a.yaml", "42.46"));
        assertThat(ausgabe.toString(UTF_8))
                .startsWith("Ergebnis: NICHT ERFÜLLT\n")
                .containsPattern("Nacht +42,46 +40 +42 +\\+2 +nicht erfüllt")
                .doesNotContain("\033", "Herleitung");
        assertThat(fehler.size()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"v.html, <!DOCTYPE html>", "v.pdf, %PDF-"})
    void theEndingChoosesTheReportAndABadCaseStopsNoOther(String name, String anfang) throws IOException {
        Path ziel = ordner.resolve(name);

        assertThat(starte("pruefen", fall("a.yaml", "laut"), fall("b.yaml", "41"), "-o", ziel.toString()))
                .isEqualTo(2);

        byte[] inhalt = Files.readAllBytes(ziel);
        assertThat(new String(inhalt, UTF_8)).startsWith(anfang);
        try (PDDocument pdf = name.endsWith("pdf") ? Loader.loadPDF(inhalt) : null) {
            assertThat(pdf == null ? new String(inhalt, UTF_8) : new PDFTextStripper().getText(pdf))
                    .containsSubsequence("Kein Ergebnis", "a.yaml", "Ergebnis: nicht erfüllt");
        }
    }

    @Test
    void theLongReportAddsSharesAndDerivation() {
        starte("pruefen", "examples/baeckerei.yaml", "--ausfuehrlich");
        assertThat(ausgabe.toString(UTF_8)).contains("Herleitung:").containsPattern("% +Kälteanlage");
    }

    @Test
    void anOldWindowsConsoleGetsUmlautsAndPlainQuotes() {
        Charset cp850 = Charset.forName("IBM850");
        Main.starte(
                new Konsole(ausgabe, fehler, cp850, true, Konsole.Sicht.NICHTS),
                "pruefen",
                "examples/baeckerei.yaml",
                "--ausfuehrlich");
        assertThat(ausgabe.toString(cp850))
                .contains("Quelle \"Kälteanlage\"", "\033[1;31m")
                .doesNotContain("?");
    }

    @Test
    void jsonIsUtf8OnAnyConsole() {
        Main.starte(
                new Konsole(ausgabe, fehler, Charset.forName("IBM850"), true, Konsole.Sicht.NICHTS),
                "pruefen",
                "examples/baeckerei.yaml",
                "--format",
                "json");
        assertThat(ausgabe.toString(UTF_8))
                .isEqualTo(Pegelrecht.alsJson(Pegelrecht.mitgeliefert().pruefe(Path.of("examples/baeckerei.yaml")))
                        + "\n");
    }

    @Test
    void usersTextCannotSteerTheTerminal() throws IOException {
        Path datei =
                Files.writeString(ordner.resolve("a.yaml"), Faelle.nachts("30").replace("IO 1", "\"A\\e[2J\\nB\""));
        starte("pruefen", datei.toString(), "--ausfuehrlich");
        assertThat(ausgabe.toString(UTF_8)).contains("A [2J B").doesNotContain("\033");
    }

    @Test
    void aFolderGivesOneLineForEachCaseInOrderAndGoesOnAfterABadOne() throws IOException {
        fall("c.yml", "41");
        fall("b.YAML", "laut");
        fall("a.yaml", "40");
        fall("notiz.txt", "40");
        starte("pruefen", ordner.toString(), "--format", "jsonl");
        assertThat(ausgabe.toString(UTF_8).lines())
                .satisfiesExactly(
                        zeile -> assertThat(zeile).contains("a.yaml", "\"ergebnis\":\"erfuellt\""),
                        zeile -> assertThat(zeile).contains("b.YAML", "\"fehler\":[{\"zeile\":11,\"pfad\":"),
                        zeile -> assertThat(zeile).contains("c.yml", "\"nicht-erfuellt\""));
        assertThat(fehler.toString(UTF_8))
                .contains("b.YAML, Zeile 11")
                .containsSubsequence("3 Fälle: 1 nicht erfüllt", ", 1 erfüllt", ", 1 ohne Ergebnis.");
    }

    @Test
    void severalCasesAsJsonAreOneList() throws IOException {
        starte("pruefen", fall("a.yaml", "40"), fall("b.yaml", "laut"), "--format", "json");
        assertThat(new ObjectMapper().readTree(ausgabe.toByteArray())).hasSize(2);
    }

    @Test
    void anOutputFileReplacesNeitherAnInputNorAnOldResultWithNothing() throws IOException {
        String eingabe = fall("a.json", "40");
        Path ziel = ordner.resolve("ergebnis.txt");
        assertThat(starte("pruefen", eingabe, "-o", eingabe)).isEqualTo(2);
        assertThat(starte("pruefen", eingabe, "-o", ziel.toString())).isZero();
        assertThat(starte("pruefen", "fehlt.yaml", "-o", ziel.toString())).isEqualTo(2);
        assertThat(Path.of(eingabe)).hasContent(Faelle.nachts("40"));
        assertThat(Files.readString(ziel)).startsWith("Ergebnis: ERFÜLLT");
        assertThat(Faelle.dateien(ordner)).hasSize(2);
        assertThat(ausgabe.size()).isZero();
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
            pruefen config               | keine Falldatei
            """)
    void aWrongCallGetsAGermanMessage(String aufruf, String meldung) {
        assertThat(starte(aufruf.split(" "))).isEqualTo(2);
        assertThat(fehler.toString(UTF_8)).contains(meldung);
        assertThat(ausgabe.size()).isZero();
    }

    @Test
    void foundQuotasGoIntoANewCaseThatPassesAndNeverOverAnOldOne() throws IOException {
        Path plan = ordner.resolve("plan.yaml");
        Files.writeString(
                plan,
                Files.readString(Path.of("examples/bebauungsplan.yaml"))
                        .replace("id: GE 2", "id: 'null'")
                        .replace("id: Birkenhof", "id: 'Hof: #1, [alt]'"));
        String neu = ordner.resolve("neu.yaml").toString();
        assertThat(starte("kontingentieren", plan.toString(), "--ziel", "gleichmäßig", "--fall", neu))
                .isZero();
        assertThat(ausgabe.toString(UTF_8))
                .contains("Entwurf der Festsetzung")
                .containsPattern("GE 1 +19200 +\\d\\d +\\d\\d");
        ausgabe.reset();
        assertThat(starte("pruefen", neu)).isZero();
        assertThat(ausgabe.toString(UTF_8)).contains("Hof: #1, [alt]");
        String vorher = Files.readString(plan);
        assertThat(starte("kontingentieren", plan.toString(), "--fall", plan.toString()))
                .isEqualTo(2);
        assertThat(plan).content(UTF_8).isEqualTo(vorher);
    }

    @Test
    void aResultNeverReplacesAFileThatTheCaseNames() throws IOException {
        Path fall = Files.copy(Path.of("examples/nachtmessung.yaml"), ordner.resolve("fall.yaml"));
        Path messung = Files.copy(Path.of("examples/nachtmessung.csv"), ordner.resolve("nachtmessung.csv"));
        assertThat(starte("pruefen", fall.toString(), "-o", messung.toString())).isEqualTo(2);
        assertThat(messung).hasSameBinaryContentAs(Path.of("examples/nachtmessung.csv"));
    }

    @Test
    void quotasNeedAPlan() throws IOException {
        assertThat(starte("kontingentieren", fall("a.yaml", "40"), "--format", "json"))
                .isEqualTo(2);
        assertThat(ausgabe.toString(UTF_8)).contains("\"zeile\": 2", "din-45691");
    }

    @Test
    void helpAndVersionGoToStandardOutput() {
        assertThat(starte("--version") + starte("pruefen", "--help")).isZero();
        assertThat(ausgabe.toString(UTF_8))
                .containsPattern("^Pegelrecht \\d+\\.\\d+")
                .contains("Rückgabewerte");
    }

    private String fall(String name, String pegel) throws IOException {
        return Files.writeString(ordner.resolve(name), Faelle.nachts(pegel)).toString();
    }

    private int starte(String... argumente) {
        return Main.starte(new Konsole(ausgabe, fehler, UTF_8, false, Konsole.Sicht.NICHTS), argumente);
    }
}
