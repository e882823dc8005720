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
class LauncherTest {
    private static final String JAVA = """
            #!/bin/sh
            echo "$*" >>"$JAVA_HOME/calls"
            for option; do
              case $option in
                -version) echo "openjdk version \\"${VERSION:-17.0.2}\\"" >&2; exit "${WITHOUT_JAR:-0}" ;;
                --version) exit "${WITH_JAR:-0}" ;;
                -XX:ArchiveClassesAtExit=*) echo "Klassen $$" >"${option#*=}"; exit "${TRAINING:-0}" ;;
              esac
            done
            eval "${RUN:-exit 100}"
            """;

    @TempDir
    private Path folder;

    private Path program;
    private Path jdk;

    private record Exit(int code, String stdout, String stderr) {}

    @BeforeEach
    void unpack() throws IOException {
        program = Files.createDirectory(folder.resolve("mein Programm"));
        jdk = folder.resolve("mein Java");
        Files.copy(Path.of("pegelrecht"), program.resolve("pegelrecht"));
        Files.writeString(program.resolve("pegelrecht.jar"), "");
        Path java = Files.createDirectories(jdk.resolve("bin")).resolve("java");
        assertThat(Files.writeString(java, JAVA).toFile().setExecutable(true)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 70})
    void theProgramsCodeAndInputPassThrough(int code) throws Exception {
        Process process = start(Map.of("RUN", "cat; exit " + (100 + code)));
        try (OutputStream input = process.getOutputStream()) {
            input.write("format: 1".getBytes(UTF_8));
        }
        assertThat(finish(process)).isEqualTo(new Exit(code, "format: 1", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "exit 1, VERSION, 1.8.0_402, Java 8",
        "exit 1, VERSION, 11.0.22, zu alt",
        "exit 1, WITHOUT_JAR, 1, lässt sich nicht starten",
        "exit 1, WITH_JAR, 1, pegelrecht.jar ist beschädigt",
        "exit 1, JAVA_TOOL_OPTIONS, -Xfalsch, JAVA_TOOL_OPTIONS",
        "exit 0, PEGELRECHT_JAVA_OPTS, -Xdry-run, PEGELRECHT_JAVA_OPTS",
        "exit 3, TZ, UTC, Arbeitsspeicher",
        "kill -9 $$, TZ, UTC, abgestürzt",
        "exit 100, JAVA_HOME, /gibt/es/nicht, JAVA_HOME"
    })
    void aFailureOfJavaIsNoVerdict(String script, String variable, String value, String message) throws Exception {
        Exit finish = finish(start(Map.of("RUN", script, variable, value)));
        assertThat(finish.code()).isEqualTo(70);
        assertThat(finish.stdout()).isEmpty();
        assertThat(finish.stderr()).contains(message);
    }

    @Test
    void laterStartsRunJavaOnceInAnyZoneAndLocale() throws Exception {
        finish(start(Map.of("TZ", "UTC0")));
        Files.delete(jdk.resolve("calls"));
        finish(start(Map.of("TZ", "JST-9", "LC_ALL", "de_DE.UTF-8", "TIME_STYLE", "full-iso")));
        assertThat(calls()).singleElement().asString().contains("-XX:SharedArchiveFile=" + archive());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 4, Integer.MAX_VALUE})
    void aDamagedArchiveIsRebuiltBeforeItIsUsed(int length) throws Exception {
        finish(start(Map.of()));
        String content = Files.readString(archive()).replace('n', 'x');
        Files.writeString(archive(), content.substring(0, Math.min(length, content.length())));
        assertThat(finish(start(Map.of())).code()).isZero();
        assertThat(archive()).content().startsWith("Klassen");
        assertThat(calls())
                .filteredOn(call -> call.contains("AtExit"))
                .hasSize(2)
                .allMatch(call -> call.contains(".tmp "));
    }

    @Test
    void aFailedArchiveIsRememberedOnlyOfAJavaThatWorks() throws Exception {
        finish(start(Map.of("TRAINING", "1", "RUN", "exit 1")));
        assertThat(archiveFiles()).isEmpty();
        finish(start(Map.of("TRAINING", "1")));
        Files.delete(jdk.resolve("calls"));
        finish(start(Map.of("TRAINING", "1")));
        assertThat(calls()).singleElement().asString().doesNotContain("Archive");
    }

    @Test
    void firstStartsSideBySideAllSucceed() throws Exception {
        List<Process> processes = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            processes.add(start(Map.of("RUN", "exit 103")));
        }
        for (Process process : processes) {
            assertThat(finish(process)).isEqualTo(new Exit(3, "", ""));
        }
        assertThat(archiveFiles()).isNotEmpty().allMatch(file -> file.toString().endsWith(".jsa"));
    }

    @Test
    void javaEndsWithItsLauncher() throws Exception {
        Process process = start(Map.of("RUN", "echo $$; exec sleep 600"));
        ProcessHandle java = ProcessHandle.of(
                        Long.parseLong(process.inputReader().readLine()))
                .orElseThrow();
        process.destroy();
        assertThat(process.waitFor()).isEqualTo(143);
        assertThat(java.isAlive()).isFalse();
    }

    private Process start(Map<String, String> environment) throws IOException {
        ProcessBuilder call =
                new ProcessBuilder("sh", program.resolve("pegelrecht").toString(), "pruefen");
        call.environment().put("JAVA_HOME", jdk.toString());
        call.environment().putAll(environment);
        return call.start();
    }

    private static Exit finish(Process process) throws IOException, InterruptedException {
        String stdout = new String(process.getInputStream().readAllBytes(), UTF_8);
        String stderr = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Exit(process.waitFor(), stdout, stderr);
    }

    private List<String> calls() throws IOException {
        return Files.readAllLines(jdk.resolve("calls"));
    }

    private Path archive() throws IOException {
        assertThat(archiveFiles()).hasSize(1);
        return archiveFiles().get(0);
    }

    private List<Path> archiveFiles() throws IOException {
        try (Stream<Path> files = Files.list(program)) {
            return files.filter(file -> file.getFileName().toString().startsWith("pegelrecht-"))
                    .toList();
        }
    }
}
