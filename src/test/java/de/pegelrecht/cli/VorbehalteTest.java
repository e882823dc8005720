package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.Faelle;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.report.spreadsheet.ErgebnisCsv;
import de.pegelrecht.report.spreadsheet.ErgebnisTable;
import de.pegelrecht.report.text.TextReport;
import de.pegelrecht.tabelle.Tabelle;
import de.pegelrecht.tabelle.Tabellenzeile;
import de.pegelrecht.text.InputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Vorbehalt stands beside the verdict in every format, and changes no exit code. */
class VorbehalteTest {
    /** Far below its limits, so that only the two slips at A give a Vorbehalt. */
    private static final String FALL = Faelle.KOPF + """
            anlage: {genehmigungsbeduerftig: ja}
            immissionsorte:
              - {id: A, gebiet: GI, vorbelastung: keine, beurteilungspegel: {tag: %s, nacht: keine}, spitzenpegel: {tag: %s}}
              - {id: B, gebiet: GI, vorbelastung: keine, beurteilungspegel: {tag: 30, nacht: keine}, spitzenpegel: {tag: 50}}
            """;

    private static final String KOPF = "erfüllt, unter 2 Vorbehalten";
    private static final String SATZ = "ist ungewöhnlich niedrig";

    private final ByteArrayOutputStream ausgabe = new ByteArrayOutputStream();

    @TempDir
    private Path ordner;

    private Path fall;

    @BeforeEach
    void legeAn() throws IOException {
        fall = Files.writeString(ordner.resolve("a.yaml"), FALL.formatted("4.5", "6.5"));
    }

    @Test
    void theTextNamesThemBeforeAllElseAndTheSummaryCountsThem() throws IOException {
        Files.writeString(ordner.resolve("b.yaml"), FALL.formatted("45", "65"));

        assertThat(starte("pruefen", ordner)).isZero();
        assertThat(text())
                .startsWith("Ergebnis: ERFÜLLT, unter 2 Vorbehalten")
                .containsSubsequence("1. Der Wert 4,5", "Betrifft: A", "Zu klären unter", "2. Der Wert 6,5", "Datei:")
                .containsOnlyOnce("Vorbehalten")
                .contains("2 Fälle: 2 erfüllt (davon 1 mit Vorbehalt).");
    }

    @Test
    void theWorkbookHasThemInTheFirstRowAndBesideTheRowsConcerned() {
        Path ziel = ordner.resolve("e.xlsx");
        starte("pruefen", fall, "-o", ziel);
        List<Tabellenzeile> zeilen = new ArrayList<>();
        Tabelle.lies(InputFile.of(ziel), "Prüfungen", zeilen::add);
        List<String> kopf = zeilen.remove(0).zellen();

        assertThat(zeilen.get(0).zelle(kopf.indexOf("Vorbehalte im Fall")))
                .contains("1. Der Wert 4,5", "2. Der Wert 6,5");
        assertThat(zeilen).hasSize(4).allSatisfy(zeile -> {
            assertThat(zeile.zelle(kopf.indexOf("Gesamtergebnis"))).isEqualTo(KOPF);
            assertThat(zeile.zelle(kopf.indexOf("Vorbehalte zu dieser Prüfung")).contains(SATZ))
                    .isEqualTo(zeile.zelle(kopf.indexOf("Ort oder Vorgang")).equals("A"));
        });
    }

    @Test
    void theReportHasThemOnItsFirstPage() throws IOException {
        Path ziel = ordner.resolve("e.pdf");
        starte("pruefen", fall, "-o", ziel);
        try (PDDocument pdf = Loader.loadPDF(ziel.toFile())) {
            PDFTextStripper leser = new PDFTextStripper();
            leser.setEndPage(1);
            assertThat(leser.getText(pdf).replaceAll("\\s+", " ")).contains(KOPF, "Der Wert 4,5", "Der Wert 6,5");
        }
        starte("pruefen", ordner, "--format", "html");
        assertThat(text()).containsSubsequence(KOPF, SATZ, SATZ, "Prüfungen</h2>");
    }

    @Test
    void aVorbehaltThatGoesIsALineOfAComparisonButNoChange() throws IOException {
        Path regeln = ordner.resolve("regeln");
        Faelle.kopiereRegeln(regeln);
        Faelle.ersetze(
                regeln.resolve("allgemein/plausibilitaet.drl"), "(\"spitzenpegel\", 10,", "(\"spitzenpegel\", 5,");

        assertThat(starte("regeln", "vergleichen", regeln, fall)).isZero();
        assertThat(text())
                .contains("weiterhin erfüllt Vorbehalt entfällt: Der Wert 6,5", "(davon 1 mit anderen Vorbehalten)")
                .doesNotContain("4,5");
    }

    @Test
    void aLongListIsAbridgedAndANamedRowAloneIsMarked() throws IOException {
        Ergebnis ergebnis = abgewandelt(json -> {
            ArrayNode betrifft = json.putArray("vorbehalte")
                    .addObject()
                    .put("pfad", "")
                    .put("text", "Vielleicht lauter.")
                    .put("fundstelle", "Probe")
                    .putArray("betrifft");
            betrifft.add("B tags, Spitzenpegel");
            IntStream.range(1, 30).forEach(i -> betrifft.add("Haus " + i + " nachts"));
        });

        assertThat(TextReport.of(ergebnis, "TA Lärm", false, false))
                .contains("unter einem Vorbehalt", "Haus 3 nachts und 26 weitere");
        assertThat(ErgebnisCsv.rows(ErgebnisTable.of(ergebnis, "TA Lärm")).split("\r\n", -1))
                .filteredOn(zeile -> zeile.contains(";\"1. Vielleicht lauter.\";"))
                .singleElement()
                .asString()
                .contains("\"B\";\"Tag, Spitze\"");
    }

    @Test
    void aWarningOfOlderRulesAndARowForAPermitAreExplained() throws IOException {
        Ergebnis ergebnis = abgewandelt(json -> {
            json.putArray("hinweise")
                    .addObject()
                    .put("text", "Achtung: Alt.")
                    .put("fundstelle", "Probe")
                    .putArray("betrifft");
            json.withObject("/pruefungen/0").put("groesse", "bescheid");
        });

        assertThat(TextReport.of(ergebnis, "TA Lärm", false, false).replaceAll("\\s+", " "))
                .containsSubsequence(
                        "Achtung: Alt.", "Datei:", "Tag, Bescheid", "was der Bescheid der Anlage allein erlaubt");
    }

    private Ergebnis abgewandelt(Consumer<ObjectNode> aenderung) throws IOException {
        ObjectNode json = (ObjectNode) new ObjectMapper()
                .readTree(Pegelrecht.alsJson(Pegelrecht.mitgeliefert().pruefe(fall)));
        aenderung.accept(json);
        return Pegelrecht.ausJson(json.toString());
    }

    private String text() {
        return ausgabe.toString(UTF_8).replaceAll("\\s+", " ");
    }

    private int starte(Object... angaben) {
        return Main.starte(
                new Konsole(ausgabe, ausgabe, UTF_8, false, Konsole.Sicht.NICHTS),
                Stream.of(angaben).map(Object::toString).toArray(String[]::new));
    }
}
