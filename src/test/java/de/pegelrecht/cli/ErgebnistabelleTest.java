package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.tabelle.Tabelle;
import de.pegelrecht.tabelle.Tabellenzeile;
import de.pegelrecht.text.InputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErgebnistabelleTest {
    private static final String FALL = """
    format: 1
    regelwerk: ta-laerm
    stichtag: %s
    aktenzeichen: '=1+1;"x"'
    anlage: {genehmigungsbeduerftig: ja}
    immissionsorte:
      - {id: "@Mühlweg", gebiet: WA, vorbelastung: keine, beurteilungspegel: {nacht: 41.25}}
    """;

    private final ByteArrayOutputStream ausgabe = new ByteArrayOutputStream();

    @TempDir
    private Path ordner;

    @BeforeEach
    void legeFaelleAn() throws IOException {
        Files.writeString(ordner.resolve("a.yaml"), FALL.formatted("2026-03-02"));
        Files.writeString(ordner.resolve("b.yaml"), FALL.formatted("1990-03-02"));
        Files.writeString(ordner.resolve("c.yaml"), FALL.formatted("gestern"));
    }

    @Test
    void csvIsGermanAndKeepsTextFromBeingComputed() {
        assertThat(starte("--format", "csv")).isEqualTo(2);

        assertThat(ausgabe.toString(UTF_8))
                .startsWith("\uFEFF\"Datei\";\"Aktenzeichen\";")
                .endsWith("\r\n")
                .contains(
                        ";\"'=1+1;\"\"x\"\"\";\"TA Lärm\";02.03.2026;\"nicht erfüllt\";\"'@Mühlweg\";\"Nacht\";41,25;41;41;40;\"nicht erfüllt\";",
                        "\"Tag\";;;;55;\"offen\";");
    }

    @Test
    void aWorkbookHasARowForEveryCheckAndEveryCaseAndNoFormula() throws IOException {
        Path ziel = ordner.resolve("liste.xlsx");
        starte("-o", ziel.toString());
        List<Tabellenzeile> zeilen = new ArrayList<>();
        Tabelle.lies(InputFile.of(ziel), "Prüfungen", zeilen::add);

        assertThat(zeilen)
                .extracting(zeile -> zeile.zelle(11))
                .containsExactly("Ergebnis", "offen", "nicht erfüllt", "nicht anwendbar", "kein Ergebnis");
        assertThat(zeilen.get(2).zellen()).contains("=1+1;\"x\"", "@Mühlweg", "41.25", "mitgeliefert");
        assertThat(zeilen.get(4).zelle(13)).contains("Zeile 3", "gestern");
        try (ZipFile mappe = new ZipFile(ziel.toFile())) {
            assertThat(new String(
                            mappe.getInputStream(mappe.getEntry("xl/worksheets/sheet1.xml"))
                                    .readAllBytes(),
                            UTF_8))
                    .doesNotContain("<f>");
        }
    }

    @Test
    void aWorkbookWrapsItsTextAndHasARowForEachPointOfADraft() throws IOException {
        Path ziel = ordner.resolve("liste.xlsx");
        starte("-o", ziel.toString());
        List<Tabellenzeile> zeilen = new ArrayList<>();
        Tabelle.lies(InputFile.of(ziel), "Entwürfe", zeilen::add);

        assertThat(zeilen).extracting(zeile -> zeile.zelle(3)).containsExactly("Nr.", "", "1");
        assertThat(zeilen.get(2).zellen()).contains("=1+1;\"x\"", "Es fehlt der Beurteilungspegel für @Mühlweg tags.");
        try (ZipFile mappe = new ZipFile(ziel.toFile())) {
            assertThat(new String(
                            mappe.getInputStream(mappe.getEntry("xl/worksheets/sheet2.xml"))
                                    .readAllBytes(),
                            UTF_8))
                    .contains("customHeight", "<autoFilter")
                    .doesNotContain("<f>");
        }
    }

    @Test
    void aWorkbookReplacesAnEarlierResultButNoCase() throws IOException {
        Path fall = ordner.resolve("fall.xlsx");
        Main.starte(
                new Konsole(ausgabe, ausgabe, UTF_8, false, Konsole.Sicht.NICHTS),
                "vorlage",
                "ta-laerm",
                "-o",
                fall.toString());
        byte[] vorlage = Files.readAllBytes(fall);
        starte("-o", fall.toString());
        assertThat(fall).hasBinaryContent(vorlage);

        Path liste = ordner.resolve("liste.xlsx");
        starte("-o", liste.toString());
        Files.delete(ordner.resolve("c.yaml"));
        assertThat(starte("-o", liste.toString())).isEqualTo(1);
    }

    @Test
    void aWorkbookNeedsAFile() {
        assertThat(starte("--format", "xlsx")).isEqualTo(2);
        assertThat(ausgabe.size()).isZero();
    }

    private int starte(String... optionen) {
        return Main.starte(
                new Konsole(ausgabe, new ByteArrayOutputStream(), UTF_8, false, Konsole.Sicht.ALLES),
                Stream.concat(Stream.of("pruefen", ordner.toString()), Stream.of(optionen))
                        .toArray(String[]::new));
    }
}
