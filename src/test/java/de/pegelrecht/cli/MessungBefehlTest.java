package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessungBefehlTest {
    private final ByteArrayOutputStream ausgabe = new ByteArrayOutputStream();
    private final ByteArrayOutputStream fehler = new ByteArrayOutputStream();

    @TempDir
    private Path ordner;

    @Test
    void theOptionsSayWhatTheFileLeavesOpen() throws IOException {
        assertThat(
                        starte(
                                "21:00;40;45;60\n21:01;50;58;70\n",
                                "--format json --datum 2026-07-01 --spalte-zeit A --spalte-laeq B --spalte-lafmax c --spalte-lceq D --zeitstempel ende --intervall 30s --zeitzone MEZ"))
                .isZero();
        assertThat(ausgabe.toString(UTF_8))
                .contains(
                        "\"beginn\": \"2026-07-01T21:59:30\"",
                        "\"dauer_s\": 60,",
                        "\"luecken_s\": 30,",
                        "\"laeq\": 47.4,",
                        "\"lafmax\": 58.0,",
                        "\"lceq_minus_laeq\": 20.0,")
                .doesNotContain("\"lafteq\"", "\"laf95\"");
    }

    @Test
    void theReportIsGermanAndNamesWhatIsMissing() throws IOException {
        assertThat(starte("Zeit;LAeq\n01/02/2026 22:00;40\n01/02/2026 22:01;50\n", "--datumsfolge monat-tag"))
                .isZero();
        assertThat(ausgabe.toString(UTF_8))
                .contains("02.01.2026 22:00:00 bis 02.01.2026 22:02:00")
                .containsPattern("LAeq +47,4 +dB\\(A\\)")
                .containsPattern("LAFmax +– +geht aus der Datei nicht hervor");
    }

    @ParameterizedTest
    @CsvSource({
        "--intervall lang, keine Dauer",
        "--zeitzone Mond, keine Zeitzone",
        "--spalte-laeq Lärm, „Lärm“ gibt es nicht",
        "--blatt Eins, Textdatei"
    })
    void aWrongOptionExitsWithTwo(String optionen, String meldung) throws IOException {
        assertThat(starte("Zeit;LAeq\n01.02.2026 22:00;40\n", optionen)).isEqualTo(2);
        assertThat(fehler.toString(UTF_8)).contains(meldung);
    }

    private int starte(String inhalt, String optionen) throws IOException {
        Path datei = Files.writeString(ordner.resolve("log.csv"), inhalt);
        return Main.starte(
                new Konsole(ausgabe, fehler, UTF_8, false, Konsole.Sicht.NICHTS),
                Stream.concat(Stream.of("messung", datei.toString()), Stream.of(optionen.split(" ")))
                        .toArray(String[]::new));
    }
}
