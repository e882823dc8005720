package de.pegelrecht;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged jar, which finds its rules differently from a class folder. */
class JarIT {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theJarGivesTheApisResultUnderAWindowsCharset(boolean compiled) throws IOException, InterruptedException {
        Path caseFile = Path.of("examples/betonwerk.yaml");
        List<String> call = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dfile.encoding=windows-1252",
                "-jar",
                "target/pegelrecht.jar",
                "pruefen",
                caseFile.toString(),
                "--format",
                "json"));
        call.addAll(compiled ? List.of("--regeln", "rules") : List.of());
        Path stderr = folder.resolve("fehler.txt");
        Process process =
                new ProcessBuilder(call).redirectError(stderr.toFile()).start();
        String json = new String(process.getInputStream().readAllBytes(), UTF_8);

        assertThat(process.waitFor()).as(Files.readString(stderr)).isZero();
        assertThat(Pegelrecht.ausJson(json))
                .usingRecursiveComparison()
                .ignoringCollectionOrderInFields("pruefungen.herleitung")
                .isEqualTo(Pegelrecht.mitgeliefert().pruefe(caseFile));
    }
}
