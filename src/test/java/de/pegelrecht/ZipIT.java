package de.pegelrecht;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip as a user gets it: far from the checkout, under an awkward name, started from another folder. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It starts the sh launcher.")
class ZipIT {
    @TempDir
    private static Path ordner;

    private static Path programm;
    private static Path arbeit;

    private record Lauf(int code, String ausgabe, String fehler) {}

    @BeforeAll
    static void entpacke() throws IOException {
        Path ziel = ordner.resolve("Amt für Lärm");
        String name = System.getProperty("zip");
        Faelle.entpacke(Path.of("target", name + ".zip"), ziel);
        programm = ziel.resolve(name);
        arbeit = Files.createDirectory(ordner.resolve("Akten"));
        Files.copy(programm.resolve("examples/baeckerei.yaml"), arbeit.resolve("Bäckerei Müller.yaml"));
    }

    @Test
    void itHoldsBothLaunchersTheHandbookAndTheLicences() {
        assertThat(programm.resolve("pegelrecht.cmd")).content().contains("\r\n");
        assertThat(programm.resolve("handbuch/index.html")).content(UTF_8).contains("<table>", "Der Prüfvermerk");
        assertThat(programm.resolve("lizenzen/LIESMICH.txt"))
                .content(UTF_8)
                .contains("org.drools:drools-core", "io.javalin:javalin")
                .doesNotContain("junit-jupiter", "selenium");
    }

    @Test
    void everyLinkOfTheHandbookLeadsSomewhere() throws IOException {
        Pattern verweis = Pattern.compile("(?:href|src)=\"([^\"#]*)(?:#([^\"]*))?\"");
        try (DirectoryStream<Path> seiten = Files.newDirectoryStream(programm.resolve("handbuch"), "*.html")) {
            for (Path seite : seiten) {
                for (MatchResult fund :
                        verweis.matcher(Files.readString(seite)).results().toList()) {
                    Path ziel = fund.group(1).isEmpty() ? seite : seite.resolveSibling(fund.group(1));
                    assertThat(ziel).as("%s", seite).isNotEmptyFile();
                    if (fund.group(2) != null) {
                        assertThat(ziel).content(UTF_8).contains("id=\"" + fund.group(2) + "\"");
                    }
                }
            }
        }
    }

    @Test
    void itChecksACaseAndKeepsAClassDataArchive() throws Exception {
        Lauf lauf = starte("pruefen", "Bäckerei Müller.yaml");
        assertThat(lauf.fehler()).isEmpty();
        assertThat(lauf.ausgabe()).startsWith("Ergebnis: NICHT ERFÜLLT").contains("Bäckerei Müller.yaml");
        assertThat(lauf.code()).isEqualTo(1);
        assertThat(programm)
                .isDirectoryContaining(datei ->
                        datei.toString().endsWith(".jsa") && datei.toFile().length() > 0);
    }

    @Test
    void itWritesAPdf() throws Exception {
        assertThat(starte("pruefen", "Bäckerei Müller.yaml", "-o", "Prüfvermerk.pdf"))
                .isEqualTo(new Lauf(1, "", ""));
        try (PDDocument pdf = Loader.loadPDF(arbeit.resolve("Prüfvermerk.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Prüfvermerk", "63-2026-0412", "Lindenweg 4");
        }
    }

    @Test
    void itTestsAnEditedCopyOfTheRules() throws Exception {
        assertThat(starte("regeln", "export", "Unsere Regeln").code()).isZero();
        Lauf vorher = starte("regeln", "testen", "Unsere Regeln", "--nur", "nr-6-5-ruhezeiten");
        assertThat(vorher.code()).as("%s", vorher).isZero();
        Files.delete(arbeit.resolve("Unsere Regeln/rules/talaerm/nr-6-5-ruhezeiten.drl"));
        Lauf nachher = starte("regeln", "testen", "Unsere Regeln", "--nur", "nr-6-5-ruhezeiten");
        assertThat(nachher.code()).as("%s", nachher).isEqualTo(1);
    }

    @Test
    void theServerEndsEvenIfItsLauncherIsKilledOutright() throws Exception {
        Process skript =
                new ProcessBuilder("sh", programm.resolve("pegelrecht").toString(), "web", "--port", "0").start();
        assertThat(skript.errorReader(UTF_8).readLine()).contains("Pegelrecht läuft");
        ProcessHandle java = skript.children().findFirst().orElseThrow();
        try {
            skript.destroyForcibly().waitFor();
            // A process that nobody reaps still counts as alive, but has no command.
            for (int i = 0; i < 600 && java.info().command().isPresent(); i++) {
                Thread.sleep(100);
            }
            assertThat(java.info().command()).isEmpty();
        } finally {
            java.destroyForcibly();
        }
    }

    private static Lauf starte(String... argumente) throws IOException, InterruptedException {
        Path fehler = ordner.resolve("fehler.txt");
        ProcessBuilder aufruf = new ProcessBuilder(Stream.concat(
                                Stream.of("sh", programm.resolve("pegelrecht").toString()), Stream.of(argumente))
                        .toList())
                .directory(arbeit.toFile())
                .redirectError(fehler.toFile());
        aufruf.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "LC_ALL",
                        "C",
                        "PEGELRECHT_JAVA_OPTS",
                        "-Dfile.encoding=windows-1252"));
        Process prozess = aufruf.start();
        String ausgabe = new String(prozess.getInputStream().readAllBytes(), UTF_8);
        return new Lauf(prozess.waitFor(), ausgabe, Files.readString(fehler));
    }
}
