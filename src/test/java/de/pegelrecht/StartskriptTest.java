package de.pegelrecht;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sh launcher with a script in place of Java. {@link ZipIT} starts the real one. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It starts the sh launcher.")
class StartskriptTest {
    private static final String JAVA = """
            #!/bin/sh
            echo "$*" >>"$JAVA_HOME/aufrufe"
            for option; do
              case $option in
                -version) echo "openjdk version \\"${FASSUNG:-17.0.2}\\"" >&2; exit "${OHNE_JAR:-0}" ;;
                --version) exit "${MIT_JAR:-0}" ;;
                -XX:ArchiveClassesAtExit=*) echo "Klassen $$" >"${option#*=}"; exit "${PROBE:-0}" ;;
              esac
            done
            eval "${LAUF:-exit 100}"
            """;

    @TempDir
    private Path ordner;

    private Path programm;
    private Path jdk;

    private record Lauf(int code, String ausgabe, String fehler) {}

    @BeforeEach
    void entpacke() throws IOException {
        programm = Files.createDirectory(ordner.resolve("mein Programm"));
        jdk = ordner.resolve("mein Java");
        Files.copy(Path.of("pegelrecht"), programm.resolve("pegelrecht"));
        Files.writeString(programm.resolve("pegelrecht.jar"), "");
        Path java = Files.createDirectories(jdk.resolve("bin")).resolve("java");
        assertThat(Files.writeString(java, JAVA).toFile().setExecutable(true)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 70})
    void theProgramsCodeAndInputPassThrough(int code) throws Exception {
        Process prozess = starte(Map.of("LAUF", "cat; exit " + (100 + code)));
        try (OutputStream eingabe = prozess.getOutputStream()) {
            eingabe.write("format: 1".getBytes(UTF_8));
        }
        assertThat(ende(prozess)).isEqualTo(new Lauf(code, "format: 1", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "exit 1, FASSUNG, 1.8.0_402, Java 8",
        "exit 1, FASSUNG, 11.0.22, zu alt",
        "exit 1, OHNE_JAR, 1, lässt sich nicht starten",
        "exit 1, MIT_JAR, 1, pegelrecht.jar ist beschädigt",
        "exit 1, JAVA_TOOL_OPTIONS, -Xfalsch, JAVA_TOOL_OPTIONS",
        "exit 0, PEGELRECHT_JAVA_OPTS, -Xdry-run, PEGELRECHT_JAVA_OPTS",
        "exit 3, TZ, UTC, Arbeitsspeicher",
        "kill -9 $$, TZ, UTC, abgestürzt",
        "exit 100, JAVA_HOME, /gibt/es/nicht, JAVA_HOME"
    })
    void aFailureOfJavaIsNoVerdict(String lauf, String variable, String wert, String meldung) throws Exception {
        Lauf ende = ende(starte(Map.of("LAUF", lauf, variable, wert)));
        assertThat(ende.code()).isEqualTo(70);
        assertThat(ende.ausgabe()).isEmpty();
        assertThat(ende.fehler()).contains(meldung);
    }

    @Test
    void laterStartsRunJavaOnceInAnyZoneAndLocale() throws Exception {
        ende(starte(Map.of("TZ", "UTC0")));
        Files.delete(jdk.resolve("aufrufe"));
        ende(starte(Map.of("TZ", "JST-9", "LC_ALL", "de_DE.UTF-8", "TIME_STYLE", "full-iso")));
        assertThat(aufrufe()).singleElement().asString().contains("-XX:SharedArchiveFile=" + archiv());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 4, Integer.MAX_VALUE})
    void aDamagedArchiveIsRebuiltBeforeItIsUsed(int laenge) throws Exception {
        ende(starte(Map.of()));
        String inhalt = Files.readString(archiv()).replace('n', 'x');
        Files.writeString(archiv(), inhalt.substring(0, Math.min(laenge, inhalt.length())));
        assertThat(ende(starte(Map.of())).code()).isZero();
        assertThat(archiv()).content().startsWith("Klassen");
        assertThat(aufrufe())
                .filteredOn(aufruf -> aufruf.contains("AtExit"))
                .hasSize(2)
                .allMatch(aufruf -> aufruf.contains(".tmp "));
    }

    @Test
    void aFailedArchiveIsRememberedOnlyOfAJavaThatWorks() throws Exception {
        ende(starte(Map.of("PROBE", "1", "LAUF", "exit 1")));
        assertThat(beiwerk()).isEmpty();
        ende(starte(Map.of("PROBE", "1")));
        Files.delete(jdk.resolve("aufrufe"));
        ende(starte(Map.of("PROBE", "1")));
        assertThat(aufrufe()).singleElement().asString().doesNotContain("Archive");
    }

    @Test
    void firstStartsSideBySideAllSucceed() throws Exception {
        List<Process> prozesse = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            prozesse.add(starte(Map.of("LAUF", "exit 103")));
        }
        for (Process prozess : prozesse) {
            assertThat(ende(prozess)).isEqualTo(new Lauf(3, "", ""));
        }
        assertThat(beiwerk()).isNotEmpty().allMatch(datei -> datei.toString().endsWith(".jsa"));
    }

    @Test
    void javaEndsWithItsLauncher() throws Exception {
        Process prozess = starte(Map.of("LAUF", "echo $$; exec sleep 600"));
        ProcessHandle java = ProcessHandle.of(
                        Long.parseLong(prozess.inputReader().readLine()))
                .orElseThrow();
        prozess.destroy();
        assertThat(prozess.waitFor()).isEqualTo(143);
        assertThat(java.isAlive()).isFalse();
    }

    private Process starte(Map<String, String> umgebung) throws IOException {
        ProcessBuilder aufruf =
                new ProcessBuilder("sh", programm.resolve("pegelrecht").toString(), "pruefen");
        aufruf.environment().put("JAVA_HOME", jdk.toString());
        aufruf.environment().putAll(umgebung);
        return aufruf.start();
    }

    private static Lauf ende(Process prozess) throws IOException, InterruptedException {
        String ausgabe = new String(prozess.getInputStream().readAllBytes(), UTF_8);
        String fehler = new String(prozess.getErrorStream().readAllBytes(), UTF_8);
        return new Lauf(prozess.waitFor(), ausgabe, fehler);
    }

    private List<String> aufrufe() throws IOException {
        return Files.readAllLines(jdk.resolve("aufrufe"));
    }

    private Path archiv() throws IOException {
        assertThat(beiwerk()).hasSize(1);
        return beiwerk().get(0);
    }

    private List<Path> beiwerk() throws IOException {
        try (Stream<Path> dateien = Files.list(programm)) {
            return dateien.filter(datei -> datei.getFileName().toString().startsWith("pegelrecht-"))
                    .toList();
        }
    }
}
