package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.Faelle;
import de.pegelrecht.regelpflege.Arbeitsordner;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Export, check and comparison as a legal expert calls them. */
class RegelpflegeTest {
    private static final String TABELLE = "rules/talaerm/richtwerte/nr-6-1-tabelle.drl";
    private static final String FEATURE = "features/talaerm/richtwerte/nr-6-1-tabelle.feature";

    @TempDir
    private Path ordner;

    private final ByteArrayOutputStream ausgabe = new ByteArrayOutputStream();

    @Test
    void anExportIsTheWholeSourceAndReplacesNothing() throws IOException {
        assertThat(starte("export", ordner)).isZero();
        List<Path> quellen = new ArrayList<>(Faelle.dateien(Path.of("rules")));
        quellen.addAll(Faelle.dateien(Path.of("features")));
        for (Path quelle : quellen) {
            assertThat(ordner.resolve(quelle)).content(UTF_8).isEqualToNormalizingNewlines(Files.readString(quelle));
        }
        assertThat(ordner.resolve("features/gleichwertige-mutanten.txt")).exists();
        Files.writeString(ordner.resolve(TABELLE), "meins");
        assertThat(starte("export", ordner)).isEqualTo(2);
        assertThat(ordner.resolve(TABELLE)).hasContent("meins");
        assertThat(ordner.toFile().list()).containsExactlyInAnyOrder("rules", "features");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void aFileSavedOnWindowsIsReadAsBefore(String zeichensatz, boolean mitMarke) throws IOException {
        starte("export", ordner);
        String text = Files.readString(ordner.resolve(TABELLE));
        Files.writeString(
                ordner.resolve(TABELLE),
                (mitMarke ? "\uFEFF" : "") + text.replace("\n", "\r\n"),
                Charset.forName(zeichensatz));
        assertThat(Arbeitsordner.aus(ordner.resolve("rules")).regeln().texts().files())
                .containsValue(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {TABELLE, FEATURE})
    void aFileOfMixedEncodingsIsNamedWithItsLine(String datei) throws IOException {
        starte("export", ordner);
        Files.write(ordner.resolve(datei), new byte[] {(byte) 0xC3, (byte) 0xA4, '\n', (byte) 0xE4, '\n'});
        assertThat(starte("pruefen", ordner)).isEqualTo(2);
        assertThat(ausgabe.toString(UTF_8)).contains(ordner.resolve(datei) + ":2: ", "Zeichensatz");
    }

    @Test
    void aRuleFileThatTheEditorRenamedIsNotPassedOver() throws IOException {
        starte("export", ordner);
        Files.writeString(ordner.resolve("rules/sport/neu.drl.txt"), "");
        assertThat(starte("pruefen", ordner)).isEqualTo(2);
        assertThat(ausgabe.toString(UTF_8)).contains("neu.drl.txt", "unbeachtet");
    }

    @Test
    void twoDaysAreComparedAndABadCaseStopsNoOther() throws IOException {
        Files.writeString(ordner.resolve("a.yaml"), "[");
        Files.writeString(ordner.resolve("b.yaml"), Faelle.nachts("42").replace("WA", "MU"));
        Files.writeString(ordner.resolve("c.yaml"), Faelle.nachts("42"));
        // The urban area has had a limit of its own, 45 dB(A) at night, since 9 June 2017.
        assertThat(starte("vergleichen", ordner, "--stichtag", "2017-06-08", "--gegen-stichtag", "2017-06-09"))
                .isEqualTo(2);
        assertThat(ausgabe.toString(UTF_8))
                .containsSubsequence(
                        "a.yaml: kein Vergleich möglich",
                        "b.yaml: offen -> ",
                        "IO 1 nachts, Beurteilungspegel: Richtwert keiner -> 45; offen -> erfüllt",
                        "Ursache: „Tabelle der Immissionsrichtwerte“",
                        "3 Fälle: 1 mit Änderungen",
                        "1 mit gleichen Ergebnissen und Richtwerten, 1 ohne Vergleich.")
                .doesNotContain("c.yaml");
        assertThat(starte("vergleichen", ordner.resolve("c.yaml"), "--gegen-stichtag", "2020-01-01"))
                .isZero();
    }

    @Test
    void eachRowNamesOnlyTheEditThatChangedIt() throws IOException {
        starte("export", ordner);
        Faelle.ersetze(ordner.resolve(TABELLE), ".tags(55).nachts(40)", ".tags(55).nachts(43)");
        Faelle.ersetze(
                ordner.resolve("rules/talaerm/nr-6-1-aussen.drl"), ".tags(30).nachts(20)", ".tags(25).nachts(20)");
        Path fall = Files.writeString(
                ordner.resolve("fall.yaml"),
                Faelle.nachts("42").replace("tag: keine", "tag: 50") + "    spitzenpegel: {tag: 83, nacht: 50}\n");
        assertThat(starte("vergleichen", ordner, fall)).isEqualTo(1);
        assertThat(ausgabe.toString(UTF_8))
                .containsPattern("tags, Spitzenpegel: Richtwert 85 -> 80; erfüllt -> nicht erfüllt\n"
                        + " +Ursache: .*Nr. 6.1 Satz 2.\n.*nr-6-1-aussen.drl:\\d+, geändert in Zeile \\d+\n"
                        + "  IO 1 nachts, Beurteilungspegel: Richtwert 40 -> 43; nicht erfüllt -> erfüllt\n"
                        + "  IO 1 nachts, Spitzenpegel: Richtwert 60 -> 63; weiterhin erfüllt\n"
                        + " +Ursache: .*Nr. 6.1 Satz 1.\n.*nr-6-1-tabelle.drl:\\d+, geändert in Zeile \\d+\n\n");
    }

    private int starte(Object... angaben) {
        String[] argumente = Stream.concat(
                        Stream.of("regeln"), Stream.of(angaben).map(Object::toString))
                .toArray(String[]::new);
        return Main.starte(new Konsole(ausgabe, ausgabe, UTF_8, false, Konsole.Sicht.NICHTS), argumente);
    }
}
