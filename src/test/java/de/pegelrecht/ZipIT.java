package de.pegelrecht;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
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
    private static Path folder;

    private static Path program;
    private static Path work;

    private record Exit(int code, String stdout, String stderr) {}

    @BeforeAll
    static void unpack() throws IOException {
        Path target = folder.resolve("Amt für Lärm");
        String name = System.getProperty("zip");
        SampleCases.unpack(Path.of("target", name + ".zip"), target);
        program = target.resolve(name);
        work = Files.createDirectory(folder.resolve("Akten"));
        Files.copy(program.resolve("examples/baeckerei.yaml"), work.resolve("Bäckerei Müller.yaml"));
    }

    @Test
    void itHoldsBothLaunchersTheHandbookAndTheLicences() {
        assertThat(program.resolve("pegelrecht.cmd")).content().contains("\r\n");
        assertThat(program.resolve("handbuch/index.html")).content(UTF_8).contains("<table>", "Der Prüfvermerk");
        assertThat(program.resolve("lizenzen/LIESMICH.txt"))
                .content(UTF_8)
                .contains("org.drools:drools-core", "io.javalin:javalin")
                .doesNotContain("junit-jupiter", "selenium");
    }

    @Test
    void everyLinkOfTheHandbookLeadsSomewhere() throws IOException {
        Pattern link = Pattern.compile("(?:href|src)=\"([^\"#]*)(?:#([^\"]*))?\"");
        try (Stream<Path> files = Files.walk(program.resolve("handbuch"))) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".html")).toList()) {
                for (MatchResult match :
                        link.matcher(Files.readString(page)).results().toList()) {
                    Path target = match.group(1).isEmpty() ? page : page.resolveSibling(match.group(1));
                    assertThat(target).as("%s", page).isNotEmptyFile();
                    if (match.group(2) != null) {
                        assertThat(target).content(UTF_8).contains("id=\"" + match.group(2) + "\"");
                    }
                }
            }
        }
    }

    @Test
    void itChecksACaseAndKeepsAClassDataArchive() throws Exception {
        Exit exit = run("pruefen", "Bäckerei Müller.yaml");
        assertThat(exit.stderr()).isEmpty();
        assertThat(exit.stdout()).startsWith("Ergebnis: NICHT ERFÜLLT").contains("Bäckerei Müller.yaml");
        assertThat(exit.code()).isEqualTo(1);
        assertThat(program)
                .isDirectoryContaining(file ->
                        file.toString().endsWith(".jsa") && file.toFile().length() > 0);
    }

    @Test
    void itWritesAPdf() throws Exception {
        assertThat(run("pruefen", "Bäckerei Müller.yaml", "-o", "Prüfvermerk.pdf"))
                .isEqualTo(new Exit(1, "", ""));
        try (PDDocument pdf = Loader.loadPDF(work.resolve("Prüfvermerk.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Prüfvermerk", "63-2026-0412", "Lindenweg 4");
        }
    }

    @Test
    void itTestsAnEditedCopyOfTheRules() throws Exception {
        assertThat(run("regeln", "export", "Unsere Regeln").code()).isZero();
        Exit before = run("regeln", "testen", "Unsere Regeln", "--nur", "nr-6-5-ruhezeiten");
        assertThat(before.code()).as("%s", before).isZero();
        Files.delete(work.resolve("Unsere Regeln/rules/talaerm/nr-6-5-ruhezeiten.drl"));
        Exit after = run("regeln", "testen", "Unsere Regeln", "--nur", "nr-6-5-ruhezeiten");
        assertThat(after.code()).as("%s", after).isEqualTo(1);
    }

    @Test
    void theServerEndsEvenIfItsLauncherIsKilledOutright() throws Exception {
        Process script =
                new ProcessBuilder("sh", program.resolve("pegelrecht").toString(), "web", "--port", "0").start();
        assertThat(script.errorReader(UTF_8).readLine()).contains("Pegelrecht läuft");
        ProcessHandle java = script.children().findFirst().orElseThrow();
        try {
            script.destroyForcibly().waitFor();
            // A process that nobody reaps still counts as alive, but has no command.
            for (int i = 0; i < 600 && java.info().command().isPresent(); i++) {
                Thread.sleep(100);
            }
            assertThat(java.info().command()).isEmpty();
        } finally {
            java.destroyForcibly();
        }
    }

    private static Exit run(String... args) throws IOException, InterruptedException {
        Path stderr = folder.resolve("fehler.txt");
        ProcessBuilder call = new ProcessBuilder(Stream.concat(
                                Stream.of("sh", program.resolve("pegelrecht").toString()), Stream.of(args))
                        .toList())
                .directory(work.toFile())
                .redirectError(stderr.toFile());
        call.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "LC_ALL",
                        "C",
                        "PEGELRECHT_JAVA_OPTS",
                        "-Dfile.encoding=windows-1252"));
        Process process = call.start();
        String stdout = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Exit(process.waitFor(), stdout, Files.readString(stderr));
    }
}
