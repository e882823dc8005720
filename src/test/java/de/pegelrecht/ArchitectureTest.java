package de.pegelrecht;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds what docs/architecture.md says about the packages. */
class ArchitectureTest {
    private static final Path MAIN = Path.of("src/main/java/de/pegelrecht");
    private static final Path TESTS = Path.of("src/test/java/de/pegelrecht");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("de.pegelrecht");

    @ParameterizedTest
    @CsvSource({
        "text.., text..",
        "akustik.., akustik..",
        "ergebnis.., text.. akustik..",
        "input.table.., text.. ergebnis",
        "messung, text.. akustik..",
        "messung.reader.., text.. akustik.. ergebnis input.table.. messung",
        "fall.., text.. akustik.. ergebnis.. messung",
        "fakten.., text.. akustik.. ergebnis fall..",
        "input.., text.. akustik.. ergebnis.. messung fall..",
        "immission.., text.. akustik.. ergebnis.. fall.. fakten..",
        "messung.., text.. akustik.. ergebnis.. input.table.. fall.. fakten.. immission..",
        "regelwerk.engine, text.. ergebnis fakten..",
        "regelwerk.., text.. akustik.. ergebnis.. fall.. fakten.. input.. immission.. messung.. verkehrsweg..",
        "report.., text.. akustik.. ergebnis.. input.binding"
    })
    void aPackageUsesOnlyThoseBelowIt(String user, String allowed) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(user))
                .should()
                .dependOnClassesThat(resideInAPackage("de.pegelrecht..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(packages(user + " " + allowed))))
                .check(CLASSES);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("de.pegelrecht.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheEngineKnowsDrools() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("regelwerk.engine"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.kie..", "org.drools..")
                .check(CLASSES);
    }

    /** The quota search is no computation of levels: it runs whole checks. */
    @Test
    void noLevelIsComputedWithASessionInReach() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("akustik.. immission.. messung.. fall.. fakten.. regelwerk.."))
                .and()
                .resideOutsideOfPackages(packages("regelwerk.engine regelwerk.pruefung"))
                .and()
                .doNotHaveSimpleName("Kontingentierer")
                .should()
                .transitivelyDependOnClassesThat()
                .resideInAnyPackage(packages("regelwerk.engine"))
                .check(CLASSES);
    }

    /** An interface could hide a session from the test above. */
    @Test
    void noSessionIsHandedToAComputationUnderAnotherName() {
        classes()
                .that()
                .resideInAnyPackage(packages("regelwerk.engine"))
                .and()
                .areTopLevelClasses()
                .should()
                .notImplement(JavaClass.Predicates.resideInAnyPackage(
                        packages("akustik.. immission.. messung.. fall.. fakten.collection")))
                .check(CLASSES);
    }

    @Test
    void onlyReadersAndWritersKnowFileFormats() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("input.. report.. app.."))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.fasterxml..", "org.yaml..")
                .check(CLASSES);
    }

    /** TA Lärm and the 18. BImSchV refer to the 16. BImSchV for traffic, and DIN 45691 to the TA Lärm for levels. */
    @Test
    void noRegulationUsesAnotherButWhereItsTextDoes() {
        slices().matching("de.pegelrecht.regelwerk.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        resideInAPackage("de.pegelrecht.regelwerk.kontingent"),
                        resideInAPackage("de.pegelrecht.regelwerk.talaerm"))
                .ignoreDependency(
                        alwaysTrue(),
                        JavaClass.Predicates.resideInAnyPackage(
                                packages("regelwerk.engine regelwerk.pruefung.. regelwerk.anlage regelwerk.verkehr.*")))
                .check(CLASSES);
    }

    @Test
    void theCommandLineTheServerAndTheStepsGoThroughTheApi() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("app.cli.. app.web.. app.workshop.steps.."))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages("immission.. fakten.. regelwerk.*.."))
                .check(CLASSES);
    }

    @Test
    void theTreeStaysSmallEnoughToTakeInAtAGlance() throws IOException {
        assertThat(walk(MAIN)
                        .filter(path ->
                                Files.isDirectory(path) && path.getParent().equals(MAIN)))
                .hasSizeLessThanOrEqualTo(12);
        for (Path root : List.of(MAIN, TESTS, Path.of("src/main/resources"), Path.of("docs"))) {
            assertThat(unreleased(root).collect(Collectors.groupingBy(Path::getParent, Collectors.counting())))
                    .allSatisfy((folder, files) ->
                            assertThat(files).as("%s", folder).isLessThanOrEqualTo(20));
        }
    }

    /** Released names cannot change, and a few facts of different regulations share theirs. */
    @Test
    void aClassNameMeansOneThing() throws IOException {
        List<Path> names =
                walk(MAIN).filter(Files::isRegularFile).map(Path::getFileName).toList();
        assertThat(unreleased(MAIN))
                .allSatisfy(file ->
                        assertThat(names).filteredOn(file.getFileName()::equals).hasSize(1));
    }

    @Test
    void theTestsMirrorTheTree() throws IOException {
        assertThat(walk(TESTS).filter(path -> Files.isDirectory(path) && !path.endsWith("web/page")))
                .allSatisfy(folder ->
                        assertThat(MAIN.resolve(TESTS.relativize(folder))).isDirectory());
    }

    private static Stream<Path> unreleased(Path root) throws IOException {
        return walk(root)
                .filter(Files::isRegularFile)
                .filter(file -> Stream.of("ergebnis", "fall", "fakten").noneMatch(file.getParent()::endsWith));
    }

    private static Stream<Path> walk(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.toList().stream();
        }
    }

    private static String[] packages(String names) {
        return Stream.of(names.split(" ")).map(name -> "de.pegelrecht." + name).toArray(String[]::new);
    }
}
