package de.pegelrecht.app.workshop;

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
class WorkspaceTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "neu.drl",
        "features/sport/neu.drl",
        "rules/sport/neu.dlr",
        "rules/sport/neu.feature",
        "features/neu.feature.txt"
    })
    void aMisplacedFileIsNamed(String name) throws IOException {
        write("rules/sport/alt.drl");
        write(name);

        assertThatThrownBy(() -> Workspace.fromFolder(folder))
                .hasMessageContaining(folder.resolve(name) + ": Diese Datei bliebe unbeachtet");
    }

    @Test
    void theRulesFolderOfAnExportIsTestedByTheFeaturesBesideIt() throws IOException {
        write("rules/sport/alt.drl");
        write("features/eigenes.feature");

        assertThat(Workspace.fromFolder(folder.resolve("rules")).features()).containsOnlyKeys("eigenes.feature");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Szenario ohne Doppelpunkt/Dann x/Szenario: gut/Dann y; 3",
                "Szenario: a/Angenomen x/Dann y; 4",
                "Szenariogrundriss: a/Dann <x>/Beispiele:/| x |; 4"
            })
    void aLineThatWouldNeverRunIsAnError(String lines, int number) {
        SortedMap<String, String> features = new TreeMap<>(
                Map.of("a.feature", "# language: de\nFunktionalität: A\n" + lines.replace('/', '\n') + "\n"));

        assertThatThrownBy(() -> Scenario.parse(features))
                .hasMessageContaining("a.feature:" + number + ": Diese Zeile würde nie ausgeführt");
    }

    private void write(String name) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), "");
    }
}
