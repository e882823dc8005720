package de.pegelrecht.app.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.SampleCases;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.app.workshop.Workspace;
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
class RulesCommandTest {
    private static final String TABLE = "rules/talaerm/richtwerte/nr-6-1-tabelle.drl";
    private static final String FEATURE = "features/talaerm/richtwerte/nr-6-1-tabelle.feature";

    @TempDir
    private Path folder;

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    @Test
    void anExportIsTheWholeSourceAndReplacesNothing() throws IOException {
        assertThat(run("export", folder)).isZero();
        List<Path> sources = new ArrayList<>(SampleCases.files(Path.of("rules")));
        sources.addAll(SampleCases.files(Path.of("features")));
        for (Path source : sources) {
            assertThat(folder.resolve(source)).content(UTF_8).isEqualToNormalizingNewlines(Files.readString(source));
        }
        assertThat(folder.resolve("features/gleichwertige-mutanten.txt")).exists();
        Files.writeString(folder.resolve(TABLE), "meins");
        assertThat(run("export", folder)).isEqualTo(2);
        assertThat(folder.resolve(TABLE)).hasContent("meins");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("rules", "features");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void aFileSavedOnWindowsIsReadAsBefore(String charset, boolean withBom) throws IOException {
        run("export", folder);
        String text = Files.readString(folder.resolve(TABLE));
        Files.writeString(
                folder.resolve(TABLE),
                (withBom ? "\uFEFF" : "") + text.replace("\n", "\r\n"),
                Charset.forName(charset));
        assertThat(Workspace.fromFolder(folder.resolve("rules")).rules().texts().files())
                .containsValue(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {TABLE, FEATURE})
    void aFileOfMixedEncodingsIsNamedWithItsLine(String file) throws IOException {
        run("export", folder);
        Files.write(folder.resolve(file), new byte[] {(byte) 0xC3, (byte) 0xA4, '\n', (byte) 0xE4, '\n'});
        assertThat(run("pruefen", folder)).isEqualTo(2);
        assertThat(output.toString(UTF_8)).contains(folder.resolve(file) + ":2: ", "Zeichensatz");
    }

    @Test
    void aRuleFileThatTheEditorRenamedIsNotPassedOver() throws IOException {
        run("export", folder);
        Files.writeString(folder.resolve("rules/sport/neu.drl.txt"), "");
        assertThat(run("pruefen", folder)).isEqualTo(2);
        assertThat(output.toString(UTF_8)).contains("neu.drl.txt", "unbeachtet");
    }

    @Test
    void twoDaysAreComparedAndABadCaseStopsNoOther() throws IOException {
        Files.writeString(folder.resolve("a.yaml"), "[");
        Files.writeString(folder.resolve("b.yaml"), SampleCases.atNight("42").replace("WA", "MU"));
        Files.writeString(folder.resolve("c.yaml"), SampleCases.atNight("42"));
        // The urban area has had a limit of its own, 45 dB(A) at night, since 9 June 2017.
        assertThat(run("vergleichen", folder, "--stichtag", "2017-06-08", "--gegen-stichtag", "2017-06-09"))
                .isEqualTo(2);
        assertThat(output.toString(UTF_8))
                .containsSubsequence(
                        "a.yaml: kein Vergleich möglich",
                        "b.yaml: offen -> ",
                        "IO 1 nachts, Beurteilungspegel: Richtwert keiner -> 45; offen -> erfüllt",
                        "Ursache: „Tabelle der Immissionsrichtwerte“",
                        "3 Fälle: 1 mit Änderungen",
                        "1 mit gleichen Ergebnissen und Richtwerten, 1 ohne Vergleich.")
                .doesNotContain("c.yaml");
        assertThat(run("vergleichen", folder.resolve("c.yaml"), "--gegen-stichtag", "2020-01-01"))
                .isZero();
    }

    @Test
    void eachRowNamesOnlyTheEditThatChangedIt() throws IOException {
        run("export", folder);
        SampleCases.replace(folder.resolve(TABLE), ".tags(55).nachts(40)", ".tags(55).nachts(43)");
        SampleCases.replace(
                folder.resolve("rules/talaerm/nr-6-1-aussen.drl"), ".tags(30).nachts(20)", ".tags(25).nachts(20)");
        Path caseFile = Files.writeString(
                folder.resolve("fall.yaml"),
                SampleCases.atNight("42").replace("tag: keine", "tag: 50")
                        + "    spitzenpegel: {tag: 83, nacht: 50}\n");
        assertThat(run("vergleichen", folder, caseFile)).isEqualTo(1);
        assertThat(output.toString(UTF_8))
                .containsPattern("tags, Spitzenpegel: Richtwert 85 -> 80; erfüllt -> nicht erfüllt\n"
                        + " +Ursache: .*Nr. 6.1 Satz 2.\n.*nr-6-1-aussen.drl:\\d+, geändert in Zeile \\d+\n"
                        + "  IO 1 nachts, Beurteilungspegel: Richtwert 40 -> 43; nicht erfüllt -> erfüllt\n"
                        + "  IO 1 nachts, Spitzenpegel: Richtwert 60 -> 63; weiterhin erfüllt\n"
                        + " +Ursache: .*Nr. 6.1 Satz 1.\n.*nr-6-1-tabelle.drl:\\d+, geändert in Zeile \\d+\n\n");
    }

    private int run(Object... words) {
        String[] args = Stream.concat(Stream.of("regeln"), Stream.of(words).map(Object::toString))
                .toArray(String[]::new);
        return RootCommand.execute(new Terminal(output, output, UTF_8, false, Terminal.Watched.NONE), args);
    }
}
