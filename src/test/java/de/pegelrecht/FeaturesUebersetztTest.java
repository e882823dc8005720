package de.pegelrecht;

import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.regelpflege.Arbeitsordner;
import de.pegelrecht.regelpflege.Testlauf;
import de.pegelrecht.regelpflege.katalog.Textform;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The features against rules/ compiled at run time, since Drools' two compilers can differ. */
class FeaturesUebersetztTest {
    @TestFactory
    Stream<DynamicTest> theRulesFolder() {
        Testlauf lauf = Testlauf.von(Arbeitsordner.aus(Path.of("rules")), List.of(), anteil -> {});
        return Stream.of(
                DynamicTest.dynamicTest(
                        "passes every scenario",
                        () -> assertThat(lauf.gescheitert())
                                .withFailMessage(() -> Textform.testlauf(lauf, false))
                                .isEmpty()),
                DynamicTest.dynamicTest(
                        "has a scenario that fires each rule",
                        () -> assertThat(lauf.ungedeckt())
                                .extracting(regel -> regel.file() + ":" + regel.line() + " " + regel.name())
                                .as("rules that no scenario fires")
                                .isEmpty()));
    }
}
