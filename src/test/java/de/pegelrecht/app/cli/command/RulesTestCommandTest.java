package de.pegelrecht.app.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.app.cli.output.Terminal;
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
class RulesTestCommandTest {
    private static final String RULES = """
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
    private static final String SCENARIO = """
            # language: de
            Funktionalität: Probe
              Szenario: Ein <i>Bagger</i>
                Angenommen eine Prüfung nach "baumaschine"
                Und eine Maschine der Art "Bagger"
                Und der Vorgang "Standlauf" mit einem Emissionspegel von 80 dB(A)
                Dann lautet das Gesamtergebnis "%s"
            """;

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final ByteArrayOutputStream error = new ByteArrayOutputStream();

    @TempDir
    private Path folder;

    @BeforeEach
    void writeFolder() throws IOException {
        for (String file : List.of(
                "rules/allgemein/begriffe.drl", "rules/allgemein/rundung.drl", "rules/baumaschine/begriffe.drl")) {
            write(file, Files.readString(Path.of(file)));
        }
        write("rules/baumaschine/probe.drl", RULES);
        write("features/baumaschine/probe.feature", SCENARIO.formatted("nicht anwendbar"));
    }

    @Test
    void aFailureGivesLineExpectedAndActual() throws IOException {
        write("features/falsch.feature", SCENARIO.formatted("erfüllt") + """
                  Szenario: Unbekannter Schritt
                    Dann singt der Bagger
                  Szenario: Ohne Erwartung
                    Angenommen eine Prüfung nach "baumaschine"
                """);
        Path report = folder.resolve("bericht.html");

        assertThat(run("testen", folder, "-o", report)).isEqualTo(1);
        assertThat(output.toString(UTF_8))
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
        assertThat(Files.readString(report))
                .contains("Geänderte Regeln", "Ein &lt;i&gt;Bagger", "Nie &lt;script&gt;", "features/falsch.feature:7")
                .doesNotContain("<script", "<i>");
    }

    @Test
    void aSelectionLeavesOtherFilesOut() {
        assertThat(run("testen", "--nur", "talaerm\\nr-10")).isZero();
        assertThat(output.toString(UTF_8))
                .contains("Bestanden", "gleichnamigen")
                .doesNotContain("Geänderte", "rules/sport");
    }

    @Test
    void rulesThatDoNotCompileGiveOneMessageAndNoReport() throws IOException {
        write("rules/baumaschine/probe.drl", RULES.replace("Pruefauftrag()", "Pruefauftrag( stichtg == null )"));
        write("features/noch-eins.feature", SCENARIO.formatted("erfüllt"));

        assertThat(run("testen", folder, "-o", folder.resolve("bericht.html"))).isEqualTo(2);
        assertThat(error.toString(UTF_8)).containsOnlyOnce("Pruefauftrag( stichtg == null )");
        assertThat(output.size()).isZero();
        assertThat(folder.resolve("bericht.html")).doesNotExist();
    }

    @Test
    void noScenarioIsNoPass() throws IOException {
        Files.delete(folder.resolve("features/baumaschine/probe.feature"));

        assertThat(run("testen", folder)).isEqualTo(2);
        assertThat(error.toString(UTF_8)).contains("kein Szenario");
    }

    @Test
    void aReportNeverReplacesAFeature() {
        Path feature = folder.resolve("features/baumaschine/probe.feature");

        assertThat(run("testen", folder, "-o", feature)).isEqualTo(2);
        assertThat(feature).content(UTF_8).startsWith("# language");
    }

    @Test
    void theStepsAreListedWithoutRegularExpressions() {
        assertThat(run("testen", "--schritte")).isZero();
        assertThat(output.toString(UTF_8))
                .contains("Angenommen sie läuft <Tage> von <Uhrzeit> bis <Uhrzeit> Uhr\n      etwa: sie läuft ")
                .contains("Dann lautet das Gesamtergebnis <Text>", "es geht um eine Planung")
                .doesNotContain("^")
                .doesNotContainPattern("\\{\\w*}");
    }

    @Test
    void aClauseIsShownWithItsTextAndScenarios() {
        assertThat(run("zeigen", "6.5", folder)).isZero();
        assertThat(output.toString(UTF_8))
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
        assertThat(run("liste", folder, "--format", "html", "--ohne-szenarien")).isZero();
        assertThat(output.toString(UTF_8))
                .contains("Gilt &lt;b&gt;längst", "vor dem 01.01.1900", "id=\"probe-nr-16-5\"", "Geänderte Regeln")
                .doesNotContain("<script", "<b>", "keinem Szenario");
    }

    @Test
    void anUnknownClauseGetsSuggestions() {
        assertThat(run("zeigen", "Probe 6.8", folder)).isEqualTo(2);
        assertThat(error.toString(UTF_8)).contains("Probe Nr. 6.5").doesNotContain("16.5");
    }

    private void write(String file, String content) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.writeString(folder.resolve(file), content);
    }

    private int run(Object... args) {
        return RootCommand.execute(
                new Terminal(output, error, UTF_8, false, Terminal.Watched.NONE),
                Stream.concat(Stream.of("regeln"), Stream.of(args).map(Object::toString))
                        .toArray(String[]::new));
    }
}
