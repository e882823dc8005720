package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import de.pegelrecht.Faelle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UebergangeneTest {
    private final ByteArrayOutputStream ausgabe = new ByteArrayOutputStream();
    private final ByteArrayOutputStream fehler = new ByteArrayOutputStream();

    @TempDir
    private Path ordner;

    @Test
    void whatLooksLikeACaseIsNamedAndChangesNoResult() throws IOException {
        for (String name : List.of("gut.yaml", "a.yaml.txt", "b.YML.bak", "c.txt", "d")) {
            Files.writeString(ordner.resolve(name), Faelle.nachts(name.equals("gut.yaml") ? "30" : "60"));
        }
        Files.writeString(ordner.resolve("e.dat"), "{\"format\": 1, \"regelwerk\": \"ta-laerm\"}", UTF_16);
        starte("vorlage", "ta-laerm", "-o", pfad("f.xlsx"));

        assertThat(starte("pruefen", ordner.toString(), "--format", "json")).isZero();
        assertThat(new ObjectMapper().readTree(ausgabe.toByteArray())).hasSize(1);
        assertThat(genannte()).containsExactly("a.yaml.txt", "b.YML.bak", "c.txt", "d", "e.dat", "f.xlsx");
        assertThat(starte("regeln", "vergleichen", ordner.toString(), "--gegen-stichtag", "2026-03-03"))
                .isZero();
        assertThat(genannte()).hasSize(6);
        starte("pruefen", ordner.toString(), pfad("f.xlsx"));
        assertThat(genannte()).hasSize(5);
    }

    @Test
    void tablesResultsAndLockFilesAreNot() throws IOException {
        for (String name : List.of("gutachten.yaml", "gutachten-orte.csv")) {
            Files.copy(Path.of("examples", name), ordner.resolve(name));
        }
        for (String endung : List.of("txt", "jsonl", "csv", "xlsx", "html", "pdf")) {
            starte("pruefen", pfad("gutachten.yaml"), "-o", pfad("gutachten.yaml." + endung));
        }
        for (String name : List.of("~$orte.xlsx", ".~lock.orte.xlsx#", "notiz.txt", "orte.xlsx")) {
            Files.writeString(ordner.resolve(name), "Das Regelwerk: noch offen");
        }
        // A case without a result still names its tables.
        Files.writeString(ordner.resolve("kaputt.yaml"), Faelle.KOPF + "immissionsorte: orte.xlsx\n");

        assertThat(starte("pruefen", ordner.toString())).isEqualTo(2);
        assertThat(fehler.toString(UTF_8)).contains("2 Fälle").doesNotContain("Nicht geprüft");
    }

    @Test
    void aFolderOfOnlySuchFilesNamesThemToo() throws IOException {
        Files.writeString(ordner.resolve("fall.yaml.txt"), "");
        assertThat(starte("pruefen", ordner.toString())).isEqualTo(2);
        assertThat(genannte()).containsExactly("fall.yaml.txt");
    }

    private List<String> genannte() {
        return fehler.toString(UTF_8)
                .lines()
                .filter(zeile -> zeile.startsWith("  " + ordner))
                .map(zeile -> Path.of(zeile.strip()).getFileName().toString())
                .toList();
    }

    private String pfad(String name) {
        return ordner.resolve(name).toString();
    }

    private int starte(String... argumente) {
        ausgabe.reset();
        fehler.reset();
        return Main.starte(new Konsole(ausgabe, fehler, UTF_8, false, Konsole.Sicht.NICHTS), argumente);
    }
}
