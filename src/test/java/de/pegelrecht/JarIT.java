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
    private Path ordner;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theJarGivesTheApisResultUnderAWindowsCharset(boolean uebersetzt) throws IOException, InterruptedException {
        Path fall = Path.of("examples/betonwerk.yaml");
        List<String> aufruf = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dfile.encoding=windows-1252",
                "-jar",
                "target/pegelrecht.jar",
                "pruefen",
                fall.toString(),
                "--format",
                "json"));
        aufruf.addAll(uebersetzt ? List.of("--regeln", "rules") : List.of());
        Path fehler = ordner.resolve("fehler.txt");
        Process prozess =
                new ProcessBuilder(aufruf).redirectError(fehler.toFile()).start();
        String json = new String(prozess.getInputStream().readAllBytes(), UTF_8);

        assertThat(prozess.waitFor()).as(Files.readString(fehler)).isZero();
        assertThat(Pegelrecht.ausJson(json))
                .usingRecursiveComparison()
                .ignoringCollectionOrderInFields("pruefungen.herleitung")
                .isEqualTo(Pegelrecht.mitgeliefert().pruefe(fall));
    }
}
