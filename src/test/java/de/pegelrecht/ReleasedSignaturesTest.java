package de.pegelrecht;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import org.junit.jupiter.api.Test;

/**
 * Programs and exported rules that were written against a release must still compile. The list only grows. At a release,
 * add to it with: {@code mvn test -Dtest=ReleasedSignaturesTest -Dsignatures.add}
 */
class ReleasedSignaturesTest {
    private static final Path LIST = Path.of("src/test/resources/released/signatures.txt");

    @Test
    void everyReleasedSignatureIsStillThere() throws IOException {
        if (Boolean.getBoolean("signatures.add")) {
            SortedSet<String> all = Signatures.promised();
            all.addAll(Files.readAllLines(LIST));
            Files.writeString(LIST, String.join("\n", all) + "\n");
        }
        List<String> released = Files.readAllLines(LIST);
        Map<String, Set<String>> offered = new HashMap<>();
        List<String> missing = released.stream()
                .filter(line -> !offered.computeIfAbsent(line.split(" ", 2)[0], Signatures::offeredBy)
                        .contains(line))
                .toList();

        assertThat(released).isNotEmpty().isSorted();
        assertThat(missing)
                .as("released, so they must stay; see docs/interface.md")
                .isEmpty();
    }

    @Test
    void aReleaseWouldAddWhatIsPromisedAndNoPlumbing() {
        assertThat(Signatures.promised())
                .contains(
                        "de.pegelrecht.Pegelrecht static mitgeliefert(): de.pegelrecht.Pegelrecht",
                        "de.pegelrecht.ergebnis.FallUnlesbar datei(): String",
                        "de.pegelrecht.fakten.Funktionen static db(double): String",
                        "de.pegelrecht.fakten.Ort innen(): boolean",
                        "de.pegelrecht.fall.Gebiet static WA")
                .noneMatch(line -> line.startsWith("de.pegelrecht.ergebnis.Ergebnis new("))
                .noneMatch(line -> line.startsWith("de.pegelrecht.regelwerk.engine."));
    }
}
