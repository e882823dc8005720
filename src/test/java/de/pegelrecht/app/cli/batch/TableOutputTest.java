package de.pegelrecht.app.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.app.cli.command.RootCommand;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.input.table.TableRows;
import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.text.InputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableOutputTest {
    private static final String CASE = """
    format: 1
    regelwerk: ta-laerm
    stichtag: %s
    aktenzeichen: '=1+1;"x"'
    anlage: {genehmigungsbeduerftig: ja}
    immissionsorte:
      - {id: "@Mühlweg", gebiet: WA, vorbelastung: keine, beurteilungspegel: {nacht: 41.25}}
    """;

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    @TempDir
    private Path folder;

    @BeforeEach
    void writeCases() throws IOException {
        Files.writeString(folder.resolve("a.yaml"), CASE.formatted("2026-03-02"));
        Files.writeString(folder.resolve("b.yaml"), CASE.formatted("1990-03-02"));
        Files.writeString(folder.resolve("c.yaml"), CASE.formatted("gestern"));
    }

    @Test
    void csvIsGermanAndKeepsTextFromBeingComputed() {
        assertThat(run("--format", "csv")).isEqualTo(2);

        assertThat(output.toString(UTF_8))
                .startsWith("\uFEFF\"Datei\";\"Aktenzeichen\";")
                .endsWith("\r\n")
                .contains(
                        ";\"'=1+1;\"\"x\"\"\";\"TA Lärm\";02.03.2026;\"nicht erfüllt\";\"'@Mühlweg\";\"Nacht\";41,25;41;41;40;\"nicht erfüllt\";",
                        "\"Tag\";;;;55;\"offen\";");
    }

    @Test
    void aWorkbookHasARowForEveryCheckAndEveryCaseAndNoFormula() throws IOException {
        Path target = folder.resolve("liste.xlsx");
        run("-o", target.toString());
        List<TableRow> rows = TableRows.of(InputFile.of(target), "Prüfungen");

        assertThat(rows)
                .extracting(row -> row.cell(11))
                .containsExactly("Ergebnis", "offen", "nicht erfüllt", "nicht anwendbar", "kein Ergebnis");
        assertThat(rows.get(2).cells()).contains("=1+1;\"x\"", "@Mühlweg", "41.25", "mitgeliefert");
        assertThat(rows.get(4).cell(13)).contains("Zeile 3", "gestern");
        try (ZipFile workbook = new ZipFile(target.toFile())) {
            assertThat(new String(
                            workbook.getInputStream(workbook.getEntry("xl/worksheets/sheet1.xml"))
                                    .readAllBytes(),
                            UTF_8))
                    .doesNotContain("<f>");
        }
    }

    @Test
    void aWorkbookWrapsItsTextAndHasARowForEachPointOfADraft() throws IOException {
        Path target = folder.resolve("liste.xlsx");
        run("-o", target.toString());
        List<TableRow> rows = TableRows.of(InputFile.of(target), "Entwürfe");

        assertThat(rows).extracting(row -> row.cell(3)).containsExactly("Nr.", "", "1");
        assertThat(rows.get(2).cells()).contains("=1+1;\"x\"", "Es fehlt der Beurteilungspegel für @Mühlweg tags.");
        try (ZipFile workbook = new ZipFile(target.toFile())) {
            assertThat(new String(
                            workbook.getInputStream(workbook.getEntry("xl/worksheets/sheet2.xml"))
                                    .readAllBytes(),
                            UTF_8))
                    .contains("customHeight", "<autoFilter")
                    .doesNotContain("<f>");
        }
    }

    @Test
    void aWorkbookReplacesAnEarlierResultButNoCase() throws IOException {
        Path caseFile = folder.resolve("fall.xlsx");
        RootCommand.execute(
                new Terminal(output, output, UTF_8, false, Terminal.Watched.NONE),
                "vorlage",
                "ta-laerm",
                "-o",
                caseFile.toString());
        byte[] template = Files.readAllBytes(caseFile);
        run("-o", caseFile.toString());
        assertThat(caseFile).hasBinaryContent(template);

        Path list = folder.resolve("liste.xlsx");
        run("-o", list.toString());
        Files.delete(folder.resolve("c.yaml"));
        assertThat(run("-o", list.toString())).isEqualTo(1);
    }

    @Test
    void aWorkbookNeedsAFile() {
        assertThat(run("--format", "xlsx")).isEqualTo(2);
        assertThat(output.size()).isZero();
    }

    private int run(String... options) {
        return RootCommand.execute(
                new Terminal(output, new ByteArrayOutputStream(), UTF_8, false, Terminal.Watched.BOTH),
                Stream.concat(Stream.of("pruefen", folder.toString()), Stream.of(options))
                        .toArray(String[]::new));
    }
}
