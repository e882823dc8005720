package de.pegelrecht.fall.katalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.pegelrecht.CaseTemplates;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.Regelwerke;
import de.pegelrecht.SampleCases;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.report.KatalogWording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An authority edits the catalogue as the handbook shows. */
class OwnKatalogTest {
    private static final String ORT =
            SampleCases.HEAD + "immissionsorte: [{id: IO, gebiet: GE, vorbelastung: keine}]\n";
    private static final String IDLING = ORT + "quellen: [{id: Q, abstand: 100, katalog: {art: lkw-leerlauf}}]\n";
    private static Pegelrecht own;

    @BeforeAll
    static void edit(@TempDir Path folder) throws IOException {
        SampleCases.copyRules(folder);
        SampleCases.replace(
                folder.resolve("katalog/lkw-und-verladung.drl"),
                ".schallleistung(94).ausDemGedaechtnis()",
                ".schallleistung(92).geprueft()");
        Matcher example = Pattern.compile("(?s)```java\n(package .*?)```")
                .matcher(Files.readString(Path.of("docs/handbuch/katalog.md")));
        assertThat(example.find()).isTrue();
        Files.writeString(folder.resolve("katalog/eigene.drl"), example.group(1));
        RuleRepository rules = RuleRepository.fromFolder(folder).reusingPrecompiled();
        own = Regelwerke.pruefer(rules);
    }

    @Test
    void aCorrectedAndCheckedEntryNeedsNoVorbehalt() {
        Ergebnis shipped = SampleCases.check(IDLING);
        Ergebnis edited = SampleCases.check(own, IDLING);

        assertThat(shipped.vorbehalte()).anyMatch(one -> one.pfad().equals("quellen[0].katalog"));
        assertThat(edited.vorbehalte()).noneMatch(one -> one.pfad().equals("quellen[0].katalog"));
        assertThat(edited.pruefungen().get(0).pegel()).isEqualByComparingTo("44");
        assertThat(edited.eigeneRegeln()).isTrue();
        assertThat(edited.regelstand()).isNotEqualTo(shipped.regelstand());
    }

    @Test
    void aCaseWithoutTheCatalogueDoesNotRestOnIt() {
        String fall = ORT + "quellen: [{id: Q, abstand: 100, lwa: 90}]\n";

        assertThat(SampleCases.check(own, fall).eigeneRegeln()).isFalse();
        assertThat(SampleCases.check(own, fall).regelstand())
                .isEqualTo(SampleCases.check(fall).regelstand());
    }

    @Test
    void aNewArtAndANewUseAreComputedAndOffered() {
        Ergebnis ergebnis = SampleCases.check(own, ORT + """
                quellen:
                - {id: Glas, abstand: 100, katalog: {art: glascontainer}, betrieb: [{anzahl: 3}]}
                - {id: Kino, abstand: 100, katalog: {art: parkplatz, nutzung: kino, stellplaetze: 10, belag: asphalt}}
                """);

        assertThat(ergebnis.katalog())
                .extracting(one -> one.lwaJeVorgang().doubleValue())
                .containsExactly(74.0, 66.0);
        assertThat(ergebnis.vorbehalte())
                .filteredOn(one -> one.pfad().endsWith(".katalog"))
                .singleElement()
                .satisfies(one -> assertThat(one.betrifft()).containsExactly("Quelle „Kino“"));
        assertThat(KatalogWording.origin(ergebnis.katalog().get(1)))
                .contains("Noch zu prüfen: ", "„Parkplatz: Asphalt“")
                .doesNotContain("Kino");
        assertThat(CaseTemplates.schemaFor(own)).contains("\"glascontainer\"", "\"kino\"");
        assertThat(CaseTemplates.schema()).contains("\"lkw-fahrt\"").doesNotContain("\"glascontainer\"");
    }

    @Test
    void rowsThatDoNotFitAreRefused() {
        Katalogzeile row = Katalogtafel.vorgang("a", "A");

        assertRefused("fehlt für „a“ der Wert „Schallleistung“", row);
        assertRefused("steht zweimal", row.schallleistung(70), row.schallleistung(71));
        assertRefused("gehört zu keiner Art", Katalogtafel.nutzung("kino", "Kino"));
        assertRefused("unbekannten Schlüssel", row.schallleistung(70), Katalogtafel.wahl("a", "farbe", "rot", "Rot"));
        assertRefused("acht Werte", row.schallleistung(70).inOktaven(-3, -3));
        assertRefused("unmöglichen Wert", row.schallleistung(70).impulszuschlag(-3));
        assertRefused("ohne Wirkung", row.schallleistung(70).artzuschlag(3));
        assertRefused(
                "enthält den Impulszuschlag",
                row.schallleistung(70).impulseEnthalten().impulszuschlag(3));
    }

    private static void assertRefused(String message, Katalogzeile... rows) {
        assertThatThrownBy(() -> new Katalog(List.of(rows), row -> "Quelle"))
                .isInstanceOf(RegelnFehlerhaft.class)
                .hasMessageContaining(message);
    }
}
