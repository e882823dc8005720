package de.pegelrecht.regelpflege;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing that a legal expert has written may be passed over in silence. */
class ArbeitsordnerTest {
    @TempDir
    private Path ordner;

    @ParameterizedTest
    @CsvSource({
        "neu.drl",
        "features/sport/neu.drl",
        "rules/sport/neu.dlr",
        "rules/sport/neu.feature",
        "features/neu.feature.txt"
    })
    void aMisplacedFileIsNamed(String name) throws IOException {
        schreibe("rules/sport/alt.drl");
        schreibe(name);

        assertThatThrownBy(() -> Arbeitsordner.aus(ordner))
                .hasMessageContaining(ordner.resolve(name) + ": Diese Datei bliebe unbeachtet");
    }

    @Test
    void theRulesFolderOfAnExportIsTestedByTheFeaturesBesideIt() throws IOException {
        schreibe("rules/sport/alt.drl");
        schreibe("features/eigenes.feature");

        assertThat(Arbeitsordner.aus(ordner.resolve("rules")).features()).containsOnlyKeys("eigenes.feature");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Szenario ohne Doppelpunkt/Dann x/Szenario: gut/Dann y; 3",
                "Szenario: a/Angenomen x/Dann y; 4",
                "Szenariogrundriss: a/Dann <x>/Beispiele:/| x |; 4"
            })
    void aLineThatWouldNeverRunIsAnError(String zeilen, int nummer) {
        SortedMap<String, String> features = new TreeMap<>(
                Map.of("a.feature", "# language: de\nFunktionalität: A\n" + zeilen.replace('/', '\n') + "\n"));

        assertThatThrownBy(() -> Szenario.alle(features))
                .hasMessageContaining("a.feature:" + nummer + ": Diese Zeile würde nie ausgeführt");
    }

    private void schreibe(String name) throws IOException {
        Files.createDirectories(ordner.resolve(name).getParent());
        Files.writeString(ordner.resolve(name), "");
    }
}
