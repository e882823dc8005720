package de.pegelrecht;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses KLASSEN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("de.pegelrecht");

    @ParameterizedTest
    @CsvSource({
        "text, text",
        "akustik, akustik",
        "ergebnis, text",
        "fall, akte text akustik ergebnis messung",
        "fakten, text akustik ergebnis fall",
        "tabelle, text ergebnis",
        "messung, text akustik ergebnis tabelle",
        "akte, text akustik ergebnis fall",
        "eingabe, akte text akustik ergebnis fall tabelle messung",
        "engine, text ergebnis fakten",
        "immission, akte text akustik ergebnis fall fakten engine messung",
        "verteilung, akustik",
        "verkehrsweg, akte text akustik ergebnis fall fakten engine immission",
        "schritte, text akustik ergebnis fall fakten engine immission",
        "regelwerk, akte text akustik ergebnis fall fakten engine eingabe immission schritte verkehrsweg verteilung messung",
        "bericht, text akustik ergebnis akte eingabe"
    })
    void aPackageUsesOnlyThoseBelowIt(String paket, String erlaubt) {
        String[] pakete = Stream.concat(
                        Stream.of((paket + " " + erlaubt).split(" ")).map(name -> "de.pegelrecht." + name + ".."),
                        Stream.of(
                                "java..",
                                "javax.xml..",
                                "org..",
                                "com..",
                                "de.siegmar..",
                                "de.focus_shift..",
                                "io.pebbletemplates.."))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage("de.pegelrecht." + paket + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(pakete)
                .check(KLASSEN);
    }

    @Test
    void onlyTheEngineKnowsDrools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("de.pegelrecht.engine")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.kie..", "org.drools..")
                .check(KLASSEN);
    }

    @Test
    void onlyReadersAndWritersKnowFileFormats() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..eingabe", "..tabelle", "..bericht", "..werkstatt")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.fasterxml..", "org.yaml..")
                .check(KLASSEN);
    }

    @Test
    void noRegulationUsesAnother() {
        slices().matching("de.pegelrecht.regelwerk.(*)..")
                .should()
                .notDependOnEachOther()
                .check(KLASSEN);
    }

    @Test
    void theCommandLineTheServerAndTheStepsGoThroughTheApi() {
        noClasses()
                .that()
                .resideInAnyPackage("..cli", "..web", "..werkstatt")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..engine", "..immission", "..fakten", "de.pegelrecht.regelwerk.*..")
                .check(KLASSEN);
    }
}
