package de.pegelrecht.app.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.SampleCases;
import de.pegelrecht.app.cli.command.RootCommand;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.input.table.TableRows;
import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.report.spreadsheet.ErgebnisCsv;
import de.pegelrecht.report.spreadsheet.ErgebnisTable;
import de.pegelrecht.report.text.TextReport;
import de.pegelrecht.text.InputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
class VorbehaltOutputTest {
    /** Far below its limits, so that only the two slips at A give a Vorbehalt. */
    private static final String CASE = SampleCases.HEAD + """
            anlage: {genehmigungsbeduerftig: ja}
            immissionsorte:
              - {id: A, gebiet: GI, vorbelastung: keine, beurteilungspegel: {tag: %s, nacht: keine}, spitzenpegel: {tag: %s}}
              - {id: B, gebiet: GI, vorbelastung: keine, beurteilungspegel: {tag: 30, nacht: keine}, spitzenpegel: {tag: 50}}
            """;

    private static final String HEADLINE = "erfüllt, unter 2 Vorbehalten";
    private static final String SENTENCE = "ist ungewöhnlich niedrig";

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    @TempDir
    private Path folder;

    private Path caseFile;

    @BeforeEach
    void create() throws IOException {
        caseFile = Files.writeString(folder.resolve("a.yaml"), CASE.formatted("4.5", "6.5"));
    }

    @Test
    void theTextNamesThemBeforeAllElseAndTheSummaryCountsThem() throws IOException {
        Files.writeString(folder.resolve("b.yaml"), CASE.formatted("45", "65"));

        assertThat(run("pruefen", folder)).isZero();
        assertThat(text())
                .startsWith("Ergebnis: ERFÜLLT, unter 2 Vorbehalten")
                .containsSubsequence("1. Der Wert 4,5", "Betrifft: A", "Zu klären unter", "2. Der Wert 6,5", "Datei:")
                .containsOnlyOnce("Vorbehalten")
                .contains("2 Fälle: 2 erfüllt (davon 1 mit Vorbehalt).");
    }

    @Test
    void theWorkbookHasThemInTheFirstRowAndBesideTheRowsConcerned() {
        Path target = folder.resolve("e.xlsx");
        run("pruefen", caseFile, "-o", target);
        List<TableRow> rows = TableRows.of(InputFile.of(target), "Prüfungen");
        List<String> headings = rows.remove(0).cells();

        assertThat(rows.get(0).cell(headings.indexOf("Vorbehalte im Fall")))
                .contains("1. Der Wert 4,5", "2. Der Wert 6,5");
        assertThat(rows).hasSize(4).allSatisfy(row -> {
            assertThat(row.cell(headings.indexOf("Gesamtergebnis"))).isEqualTo(HEADLINE);
            assertThat(row.cell(headings.indexOf("Vorbehalte zu dieser Prüfung"))
                            .contains(SENTENCE))
                    .isEqualTo(row.cell(headings.indexOf("Ort oder Vorgang")).equals("A"));
        });
    }

    @Test
    void theReportHasThemOnItsFirstPage() throws IOException {
        Path target = folder.resolve("e.pdf");
        run("pruefen", caseFile, "-o", target);
        try (PDDocument pdf = Loader.loadPDF(target.toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setEndPage(1);
            assertThat(stripper.getText(pdf).replaceAll("\\s+", " "))
                    .contains(HEADLINE, "Der Wert 4,5", "Der Wert 6,5");
        }
        run("pruefen", folder, "--format", "html");
        assertThat(text()).containsSubsequence(HEADLINE, SENTENCE, SENTENCE, "Prüfungen</h2>");
    }

    @Test
    void aVorbehaltThatGoesIsALineOfAComparisonButNoChange() throws IOException {
        Path rules = folder.resolve("regeln");
        SampleCases.copyRules(rules);
        SampleCases.replace(
                rules.resolve("allgemein/plausibilitaet.drl"), "(\"spitzenpegel\", 10,", "(\"spitzenpegel\", 5,");

        assertThat(run("regeln", "vergleichen", rules, caseFile)).isZero();
        assertThat(text())
                .contains("weiterhin erfüllt Vorbehalt entfällt: Der Wert 6,5", "(davon 1 mit anderen Vorbehalten)")
                .doesNotContain("4,5");
    }

    @Test
    void aLongListIsAbridgedAndANamedRowAloneIsMarked() throws IOException {
        Ergebnis ergebnis = edited(json -> {
            ArrayNode concerned = json.putArray("vorbehalte")
                    .addObject()
                    .put("pfad", "")
                    .put("text", "Vielleicht lauter.")
                    .put("fundstelle", "Probe")
                    .putArray("betrifft");
            concerned.add("B tags, Spitzenpegel");
            IntStream.range(1, 30).forEach(i -> concerned.add("Haus " + i + " nachts"));
        });

        assertThat(TextReport.of(ergebnis, "TA Lärm", false, false))
                .contains("unter einem Vorbehalt", "Haus 3 nachts und 26 weitere");
        assertThat(ErgebnisCsv.rows(ErgebnisTable.of(ergebnis, "TA Lärm")).split("\r\n", -1))
                .filteredOn(row -> row.contains(";\"1. Vielleicht lauter.\";"))
                .singleElement()
                .asString()
                .contains("\"B\";\"Tag, Spitze\"");
    }

    @Test
    void aWarningOfOlderRulesAndARowForAPermitAreExplained() throws IOException {
        Ergebnis ergebnis = edited(json -> {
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

    private Ergebnis edited(Consumer<ObjectNode> change) throws IOException {
        ObjectNode json = (ObjectNode) new ObjectMapper()
                .readTree(Pegelrecht.alsJson(Pegelrecht.mitgeliefert().pruefe(caseFile)));
        change.accept(json);
        return Pegelrecht.ausJson(json.toString());
    }

    private String text() {
        return output.toString(UTF_8).replaceAll("\\s+", " ");
    }

    private int run(Object... args) {
        return RootCommand.execute(
                new Terminal(output, output, UTF_8, false, Terminal.Watched.NONE),
                Stream.of(args).map(Object::toString).toArray(String[]::new));
    }
}
