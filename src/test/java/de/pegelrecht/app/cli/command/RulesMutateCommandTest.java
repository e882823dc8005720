package de.pegelrecht.app.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.app.cli.output.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two rules with a date each, of which one has a number and a comparison: six mutants. */
class RulesMutateCommandTest {
    private static final String RULES = """
    package regeln.baumaschine;

    rule "Neu"
        @Fundstelle("Probe Nr. 1")
    when
        Pruefauftrag( ab("01.01.1980") )  // 5 < 6 ist nur ein Kommentar.
    then
        insertLogical(fallNichtAnwendbar("Seit {} Jahren, nicht seit 7.", 3));
    end

    rule "Alt"
        @Fundstelle("Probe Nr. 2")
    when
        Pruefauftrag( vor("01.01.1980"), anlass != null )
    then
        insertLogical(fallOffen("Alt."));
    end
    """;
    private static final String SCENARIO = """
      Szenario: Probe
        Angenommen eine Prüfung nach "baumaschine"
        Und der Stichtag ist der %s
        Und eine Maschine der Art "Bagger"
        Und der Vorgang "Standlauf" mit einem Emissionspegel von 80 dB(A)
        Dann lautet das Gesamtergebnis "%s"
    """;
    private static final String NUMBER_MUTANT =
            "baumaschine/probe.drl | Neu | insertLogical(fallNichtAnwendbar(\"Seit {} Jahren, nicht seit 7.\", 4));";

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    @TempDir
    private Path folder;

    @BeforeEach
    void writeFolder() throws IOException {
        for (String file : List.of(
                "rules/allgemein/begriffe.drl", "rules/allgemein/rundung.drl", "rules/baumaschine/begriffe.drl")) {
            write(file, Files.readString(Path.of(file)));
        }
        write("rules/baumaschine/probe.drl", RULES);
    }

    @Test
    void namesEachChangeThatNoScenarioNotices() throws IOException {
        scenarios(SCENARIO.formatted("01.01.1990", "nicht anwendbar"));

        assertThat(mutate()).isEqualTo(1);
        assertThat(output.toString(UTF_8))
                .contains(
                        "probe.drl:6: \"01.01.1980\" → \"02.01.1980\"",
                        "probe.drl:8: 3 → 4",
                        NUMBER_MUTANT,
                        "probe.drl:11: Regel entfällt",
                        "probe.drl:14: != → ==",
                        "6 Änderungen: 1 bemerkt, 0 als gleichwertig begründet, 5 unbemerkt",
                        "Geänderte Regeln");
    }

    @Test
    void scenariosOnBothSidesAndAReasonLeaveNothingOpen() throws IOException {
        scenarios(SCENARIO.formatted("01.01.1980", "nicht anwendbar") + SCENARIO.formatted("31.12.1979", "offen"));
        write(
                "features/gleichwertige-mutanten.txt",
                NUMBER_MUTANT + "\r\nbaumaschine/probe.drl | Fort | x\r\n    Nur eine Probe.\r\n");

        assertThat(mutate()).isZero();
        assertThat(output.toString(UTF_8))
                .contains(
                        "6 Änderungen: 5 bemerkt, 1 als gleichwertig begründet, 0 unbemerkt",
                        "nicht mehr gebraucht:\n    baumaschine/probe.drl | Fort | x");
    }

    @Test
    void aScenarioThatAlreadyFailsStopsTheRun() throws IOException {
        scenarios(SCENARIO.formatted("01.01.1990", "erfüllt"));

        assertThat(mutate()).isEqualTo(2);
        assertThat(output.toString(UTF_8)).contains("Schon ohne Änderung").doesNotContain("bemerkt");
    }

    private void scenarios(String text) throws IOException {
        write("features/probe.feature", "# language: de\nFunktionalität: Probe\n" + text);
    }

    private void write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), content);
    }

    private int mutate() {
        return RootCommand.execute(
                new Terminal(output, output, UTF_8, false, Terminal.Watched.NONE),
                "regeln",
                "mutieren",
                folder.toString(),
                "--nur",
                "probe");
    }
}
