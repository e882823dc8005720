package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two rules with a date each, of which one has a number and a comparison: six mutants. */
class MutierenBefehlTest {
    private static final String REGELN = """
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
    private static final String SZENARIO = """
      Szenario: Probe
        Angenommen eine Prüfung nach "baumaschine"
        Und der Stichtag ist der %s
        Und eine Maschine der Art "Bagger"
        Und der Vorgang "Standlauf" mit einem Emissionspegel von 80 dB(A)
        Dann lautet das Gesamtergebnis "%s"
    """;
    private static final String ZAHL =
            "baumaschine/probe.drl | Neu | insertLogical(fallNichtAnwendbar(\"Seit {} Jahren, nicht seit 7.\", 4));";

    private final ByteArrayOutputStream ausgabe = new ByteArrayOutputStream();

    @TempDir
    private Path ordner;

    @BeforeEach
    void legeOrdnerAn() throws IOException {
        for (String datei : List.of(
                "rules/allgemein/begriffe.drl", "rules/allgemein/rundung.drl", "rules/baumaschine/begriffe.drl")) {
            schreibe(datei, Files.readString(Path.of(datei)));
        }
        schreibe("rules/baumaschine/probe.drl", REGELN);
    }

    @Test
    void namesEachChangeThatNoScenarioNotices() throws IOException {
        szenarien(SZENARIO.formatted("01.01.1990", "nicht anwendbar"));

        assertThat(mutiere()).isEqualTo(1);
        assertThat(ausgabe.toString(UTF_8))
                .contains(
                        "probe.drl:6: \"01.01.1980\" → \"02.01.1980\"",
                        "probe.drl:8: 3 → 4",
                        ZAHL,
                        "probe.drl:11: Regel entfällt",
                        "probe.drl:14: != → ==",
                        "6 Änderungen: 1 bemerkt, 0 als gleichwertig begründet, 5 unbemerkt",
                        "Geänderte Regeln");
    }

    @Test
    void scenariosOnBothSidesAndAReasonLeaveNothingOpen() throws IOException {
        szenarien(SZENARIO.formatted("01.01.1980", "nicht anwendbar") + SZENARIO.formatted("31.12.1979", "offen"));
        schreibe(
                "features/gleichwertige-mutanten.txt",
                ZAHL + "\r\nbaumaschine/probe.drl | Fort | x\r\n    Nur eine Probe.\r\n");

        assertThat(mutiere()).isZero();
        assertThat(ausgabe.toString(UTF_8))
                .contains(
                        "6 Änderungen: 5 bemerkt, 1 als gleichwertig begründet, 0 unbemerkt",
                        "nicht mehr gebraucht:\n    baumaschine/probe.drl | Fort | x");
    }

    @Test
    void aScenarioThatAlreadyFailsStopsTheRun() throws IOException {
        szenarien(SZENARIO.formatted("01.01.1990", "erfüllt"));

        assertThat(mutiere()).isEqualTo(2);
        assertThat(ausgabe.toString(UTF_8)).contains("Schon ohne Änderung").doesNotContain("bemerkt");
    }

    private void szenarien(String text) throws IOException {
        schreibe("features/probe.feature", "# language: de\nFunktionalität: Probe\n" + text);
    }

    private void schreibe(String name, String inhalt) throws IOException {
        Files.createDirectories(ordner.resolve(name).getParent());
        Files.writeString(ordner.resolve(name), inhalt);
    }

    private int mutiere() {
        return Main.starte(
                new Konsole(ausgabe, ausgabe, UTF_8, false, Konsole.Sicht.NICHTS),
                "regeln",
                "mutieren",
                ordner.toString(),
                "--nur",
                "probe");
    }
}
