package de.pegelrecht;

import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.app.workshop.TestRun;
import de.pegelrecht.app.workshop.Workspace;
import de.pegelrecht.app.workshop.catalog.TestRunText;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The features against rules/ compiled at run time, since Drools' two compilers can differ. */
class FeaturesCompiledAtRunTimeTest {
    @TestFactory
    Stream<DynamicTest> theRulesFolder() {
        TestRun run = TestRun.of(Workspace.fromFolder(Path.of("rules")), List.of(), share -> {});
        return Stream.of(
                DynamicTest.dynamicTest(
                        "passes every scenario",
                        () -> assertThat(run.failed())
                                .withFailMessage(() -> TestRunText.of(run, false))
                                .isEmpty()),
                DynamicTest.dynamicTest(
                        "has a scenario that fires each rule",
                        () -> assertThat(run.uncovered())
                                .extracting(rule -> rule.file() + ":" + rule.line() + " " + rule.name())
                                .as("rules that no scenario fires")
                                .isEmpty()));
    }
}
