package de.pegelrecht.app.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.app.cli.output.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessungCommandTest {
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final ByteArrayOutputStream error = new ByteArrayOutputStream();

    @TempDir
    private Path folder;

    @Test
    void theOptionsSayWhatTheFileLeavesOpen() throws IOException {
        assertThat(
                        run(
                                "21:00;40;45;60\n21:01;50;58;70\n",
                                "--format json --datum 2026-07-01 --spalte-zeit A --spalte-laeq B --spalte-lafmax c --spalte-lceq D --zeitstempel ende --intervall 30s --zeitzone MEZ"))
                .isZero();
        assertThat(output.toString(UTF_8))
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
        assertThat(run("Zeit;LAeq\n01/02/2026 22:00;40\n01/02/2026 22:01;50\n", "--datumsfolge monat-tag"))
                .isZero();
        assertThat(output.toString(UTF_8))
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
    void aWrongOptionExitsWithTwo(String options, String message) throws IOException {
        assertThat(run("Zeit;LAeq\n01.02.2026 22:00;40\n", options)).isEqualTo(2);
        assertThat(error.toString(UTF_8)).contains(message);
    }

    private int run(String content, String options) throws IOException {
        Path file = Files.writeString(folder.resolve("log.csv"), content);
        return RootCommand.execute(
                new Terminal(output, error, UTF_8, false, Terminal.Watched.NONE),
                Stream.concat(Stream.of("messung", file.toString()), Stream.of(options.split(" ")))
                        .toArray(String[]::new));
    }
}
