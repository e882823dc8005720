package de.pegelrecht.app.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import de.pegelrecht.SampleCases;
import de.pegelrecht.app.cli.command.RootCommand;
import de.pegelrecht.app.cli.output.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SkippedFilesTest {
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final ByteArrayOutputStream error = new ByteArrayOutputStream();

    @TempDir
    private Path folder;

    @Test
    void whatLooksLikeACaseIsNamedAndChangesNoResult() throws IOException {
        for (String name : List.of("gut.yaml", "a.yaml.txt", "b.YML.bak", "c.txt", "d")) {
            Files.writeString(folder.resolve(name), SampleCases.atNight(name.equals("gut.yaml") ? "30" : "60"));
        }
        Files.writeString(folder.resolve("e.dat"), "{\"format\": 1, \"regelwerk\": \"ta-laerm\"}", UTF_16);
        run("vorlage", "ta-laerm", "-o", path("f.xlsx"));

        assertThat(run("pruefen", folder.toString(), "--format", "json")).isZero();
        assertThat(new ObjectMapper().readTree(output.toByteArray())).hasSize(1);
        assertThat(named()).containsExactly("a.yaml.txt", "b.YML.bak", "c.txt", "d", "e.dat", "f.xlsx");
        assertThat(run("regeln", "vergleichen", folder.toString(), "--gegen-stichtag", "2026-03-03"))
                .isZero();
        assertThat(named()).hasSize(6);
        run("pruefen", folder.toString(), path("f.xlsx"));
        assertThat(named()).hasSize(5);
    }

    @Test
    void tablesResultsAndLockFilesAreNot() throws IOException {
        for (String name : List.of("gutachten.yaml", "gutachten-orte.csv")) {
            Files.copy(Path.of("examples", name), folder.resolve(name));
        }
        for (String extension : List.of("txt", "jsonl", "csv", "xlsx", "html", "pdf")) {
            run("pruefen", path("gutachten.yaml"), "-o", path("gutachten.yaml." + extension));
        }
        for (String name : List.of("~$orte.xlsx", ".~lock.orte.xlsx#", "notiz.txt", "orte.xlsx")) {
            Files.writeString(folder.resolve(name), "Das Regelwerk: noch offen");
        }
        // A case without a result still names its tables.
        Files.writeString(folder.resolve("kaputt.yaml"), SampleCases.HEAD + "immissionsorte: orte.xlsx\n");

        assertThat(run("pruefen", folder.toString())).isEqualTo(2);
        assertThat(error.toString(UTF_8)).contains("2 Fälle").doesNotContain("Nicht geprüft");
    }

    @Test
    void aFolderOfOnlySuchFilesNamesThemToo() throws IOException {
        Files.writeString(folder.resolve("fall.yaml.txt"), "");
        assertThat(run("pruefen", folder.toString())).isEqualTo(2);
        assertThat(named()).containsExactly("fall.yaml.txt");
    }

    private List<String> named() {
        return error.toString(UTF_8)
                .lines()
                .filter(line -> line.startsWith("  " + folder))
                .map(line -> Path.of(line.strip()).getFileName().toString())
                .toList();
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    private int run(String... args) {
        output.reset();
        error.reset();
        return RootCommand.execute(new Terminal(output, error, UTF_8, false, Terminal.Watched.NONE), args);
    }
}
