package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the smallest regulation, since each run on a folder compiles it. */
class TestenBefehlTest {
    private static final String REGELN = """
            package regeln.baumaschine;

            // Kopf der Datei.

            rule "Immer"
                @Fundstelle("Probe Nr. 6.5")
            when
                Pruefauftrag()
            then
                insertLogical(fallNichtAnwendbar("Nur eine Probe."));
            end

            // Gilt <b>längst</b> nicht mehr.
            rule "Nie <script>"
                @Fundstelle("Probe Nr. 16.5")
            when
                Pruefauftrag( vor("01.01.1900") )
            then
                insertLogical(hinweis("Alt."));
            end
            """;
    private static final String SZENARIO = """
            # language: de
            Funktionalität: Probe
              Szenario: Ein <i>Bagger</i>
                Angenommen eine Prüfung nach "baumaschine"
                Und eine Maschine der Art "Bagger"
                Und der Vorgang "Standlauf" mit einem Emissionspegel von 80 dB(A)
                Dann lautet das Gesamtergebnis "%s"
            """;

    private final ByteArrayOutputStream ausgabe = new ByteArrayOutputStream();
    private final ByteArrayOutputStream fehler = new ByteArrayOutputStream();

    @TempDir
    private Path ordner;

    @BeforeEach
    void legeOrdnerAn() throws IOException {
        for (String datei : List.of(
                "rules/allgemein/begriffe.drl", "rules/allgemein/rundung.drl", "rules/baumaschine/begriffe.drl")) {
            schreibe(datei, Files.readString(Path.of(datei)));
        }
        schreibe("rules/baumaschine/probe.drl", REGELN);
        schreibe("features/baumaschine/probe.feature", SZENARIO.formatted("nicht anwendbar"));
    }

    @Test
    void aFailureGivesLineExpectedAndActual() throws IOException {
        schreibe("features/falsch.feature", SZENARIO.formatted("erfüllt") + """
                  Szenario: Unbekannter Schritt
                    Dann singt der Bagger
                  Szenario: Ohne Erwartung
                    Angenommen eine Prüfung nach "baumaschine"
                """);
        Path bericht = ordner.resolve("bericht.html");

        assertThat(starte("testen", ordner, "-o", bericht)).isEqualTo(1);
        assertThat(ausgabe.toString(UTF_8))
                .containsSubsequence(
                        "rules/baumaschine/probe.drl:14  Nie <script>",
                        "features/falsch.feature:7",
                        "Erwartet: „erfüllt“, erhalten: „nicht anwendbar“",
                        "features/falsch.feature:9",
                        "Diesen Schritt gibt es nicht",
                        "features/falsch.feature:10",
                        "prüft nichts",
                        "Geänderte Regeln",
                        "3 von 4 Szenarien scheitern")
                .doesNotContain("probe.drl:5");
        assertThat(Files.readString(bericht))
                .contains("Geänderte Regeln", "Ein &lt;i&gt;Bagger", "Nie &lt;script&gt;", "features/falsch.feature:7")
                .doesNotContain("<script", "<i>");
    }

    @Test
    void aSelectionLeavesOtherFilesOut() {
        assertThat(starte("testen", "--nur", "talaerm\\nr-10")).isZero();
        assertThat(ausgabe.toString(UTF_8))
                .contains("Bestanden", "gleichnamigen")
                .doesNotContain("Geänderte", "rules/sport");
    }

    @Test
    void rulesThatDoNotCompileGiveOneMessageAndNoReport() throws IOException {
        schreibe("rules/baumaschine/probe.drl", REGELN.replace("Pruefauftrag()", "Pruefauftrag( stichtg == null )"));
        schreibe("features/noch-eins.feature", SZENARIO.formatted("erfüllt"));

        assertThat(starte("testen", ordner, "-o", ordner.resolve("bericht.html")))
                .isEqualTo(2);
        assertThat(fehler.toString(UTF_8)).containsOnlyOnce("Pruefauftrag( stichtg == null )");
        assertThat(ausgabe.size()).isZero();
        assertThat(ordner.resolve("bericht.html")).doesNotExist();
    }

    @Test
    void noScenarioIsNoPass() throws IOException {
        Files.delete(ordner.resolve("features/baumaschine/probe.feature"));

        assertThat(starte("testen", ordner)).isEqualTo(2);
        assertThat(fehler.toString(UTF_8)).contains("kein Szenario");
    }

    @Test
    void aReportNeverReplacesAFeature() {
        Path feature = ordner.resolve("features/baumaschine/probe.feature");

        assertThat(starte("testen", ordner, "-o", feature)).isEqualTo(2);
        assertThat(feature).content(UTF_8).startsWith("# language");
    }

    @Test
    void theStepsAreListedWithoutRegularExpressions() {
        assertThat(starte("testen", "--schritte")).isZero();
        assertThat(ausgabe.toString(UTF_8))
                .contains("Angenommen sie läuft <Tage> von <Uhrzeit> bis <Uhrzeit> Uhr\n      etwa: sie läuft ")
                .contains("Dann lautet das Gesamtergebnis <Text>", "es geht um eine Planung")
                .doesNotContain("^")
                .doesNotContainPattern("\\{\\w*}");
    }

    @Test
    void aClauseIsShownWithItsTextAndScenarios() {
        assertThat(starte("zeigen", "6.5", ordner)).isZero();
        assertThat(ausgabe.toString(UTF_8))
                .containsSubsequence(
                        "Geänderte Regeln",
                        "Kopf der Datei.",
                        "Probe Nr. 6.5: Immer",
                        "rules/baumaschine/probe.drl:5",
                        "features/baumaschine/probe.feature:3",
                        "Nur eine Probe.")
                .doesNotContain("16.5");
    }

    @Test
    void theCatalogueKeepsUsersTextAsText() {
        assertThat(starte("liste", ordner, "--format", "html", "--ohne-szenarien"))
                .isZero();
        assertThat(ausgabe.toString(UTF_8))
                .contains("Gilt &lt;b&gt;längst", "vor dem 01.01.1900", "id=\"probe-nr-16-5\"", "Geänderte Regeln")
                .doesNotContain("<script", "<b>", "keinem Szenario");
    }

    @Test
    void anUnknownClauseGetsSuggestions() {
        assertThat(starte("zeigen", "Probe 6.8", ordner)).isEqualTo(2);
        assertThat(fehler.toString(UTF_8)).contains("Probe Nr. 6.5").doesNotContain("16.5");
    }

    private void schreibe(String datei, String inhalt) throws IOException {
        Files.createDirectories(ordner.resolve(datei).getParent());
        Files.writeString(ordner.resolve(datei), inhalt);
    }

    private int starte(Object... argumente) {
        return Main.starte(
                new Konsole(ausgabe, fehler, UTF_8, false, Konsole.Sicht.NICHTS),
                Stream.concat(Stream.of("regeln"), Stream.of(argumente).map(Object::toString))
                        .toArray(String[]::new));
    }
}
