package de.pegelrecht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.ergebnis.Urteil;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens when a legal expert edits a copy of rules/. */
class EditedRulesTest {
    private static final String TABLE = "talaerm/richtwerte/nr-6-1-tabelle.drl";
    private static final String REGELFALL = "talaerm/nr-3-2-1-regelfall.drl";

    @TempDir
    private Path rules;

    @BeforeEach
    void copyRules() throws IOException {
        SampleCases.copyRules(rules);
    }

    @Test
    void aChangedLimitChangesVerdictAndWording() throws IOException {
        SampleCases.replace(rules.resolve(TABLE), ".tags(55).nachts(40)", ".tags(55).nachts(43)");
        Ergebnis before = SampleCases.check(SampleCases.atNight("42"));
        Ergebnis after = check("42");
        assertThat(before.ergebnis()).isEqualTo(Urteil.NICHT_ERFUELLT);
        assertThat(after.ergebnis()).isEqualTo(Urteil.ERFUELLT);
        assertThat(after.pruefungen().get(0).begruendung()).contains("Richtwert von 43 dB(A)");
        assertThat(after.eigeneRegeln()).isTrue();
        assertThat(after.regelstand()).isNotEqualTo(before.regelstand());
    }

    @Test
    void aCopySavedOnWindowsIsTheSameRules() throws IOException {
        Path file = rules.resolve(REGELFALL);
        Files.writeString(file, Files.readString(file).replace("\n", "\r\n"), Charset.forName("windows-1252"));
        assertThat(check("42")).isEqualTo(SampleCases.check(SampleCases.atNight("42")));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void theOrderOfTheFilesChangesNothing(long seed) throws IOException {
        Random random = new Random(seed);
        for (Path file : SampleCases.files(rules)) {
            // DIN 45691 finds the TA Lärm's terms by their name, and its rules for levels by the start of theirs.
            if (file.endsWith("talaerm/begriffe.drl")) {
                continue;
            }
            Files.move(
                    file,
                    file.resolveSibling(file.getFileName()
                            .toString()
                            .replaceFirst("^(anhang-a-|nr-6-[45]-)?", "$1" + random.nextInt(1000) + "-")));
        }
        Pegelrecht shuffled = Pegelrecht.mitRegeln(rules);
        for (Path fall : SampleCases.examples()) {
            assertThat(shuffled.pruefe(fall))
                    .usingRecursiveComparison()
                    .ignoringFields("regelstand", "eigeneRegeln")
                    .ignoringCollectionOrderInFields("pruefungen.herleitung")
                    .isEqualTo(Pegelrecht.mitgeliefert().pruefe(fall));
        }
    }

    @Test
    void twoRulesDecidingOneRowAreNamed() throws IOException {
        addRule("$punkt : Pruefpunkt()", "insertLogical(erfuellt($punkt, \"Immer.\"));");
        assertFails(
                "41",
                "mehrfach entschieden",
                "Neue Regel",
                "Zusatzbelastung überschreitet den Richtwert",
                "IO 1 nachts");
    }

    @Test
    void aGapInTheRulesIsAnErrorAndNoPass() throws IOException {
        Files.delete(rules.resolve(REGELFALL));
        assertFails("30", "Keine Regel entscheidet", "IO 1 nachts", "Zusatzbelastung");
    }

    @Test
    void overlappingTableRowsAreAnError() throws IOException {
        SampleCases.replace(rules.resolve(TABLE), "zeile(WR) ", "zeile(WR, WA) ");
        assertFails("30", "verschiedene Richtwerte");
    }

    @Test
    void anHourThatNoRuleCoversIsAnError() throws IOException {
        SampleCases.replace(rules.resolve("talaerm/nr-6-4-beurteilungszeiten.drl"), "22:00-06:00", "23:00-06:00");
        assertFails("30", "Keine Beurteilungszeit erfasst Montag 22:00 bis 23:00");
    }

    @Test
    void anUnknownLevelCannotPassEvenWithoutTheRuleThatSaysSo() throws IOException {
        Files.delete(rules.resolve("allgemein/unbekannt.drl"));
        String fall = SampleCases.HEAD + "immissionsorte: [{id: A, gebiet: MI}]\nquellen: [{id: B, laeq: 20}, {id: C}]";
        assertThatThrownBy(() -> SampleCases.check(Pegelrecht.mitRegeln(rules), fall))
                .hasMessageContaining("obwohl ein Pegel unbekannt ist");
    }

    @Test
    void aTypingErrorGivesFileAndLine() throws IOException {
        addRule("Ort( inen )", "");
        assertFails("30", "neu.drl:4", "Ort( inen )");
    }

    @Test
    void aRuleThatFeedsItselfIsStoppedAndNamed() throws IOException {
        addRule(
                "Kaliber( $mm : millimeter ) or Toleranz( $mm : ueberschreitung )",
                "insertLogical(new Kaliber($mm + 1));");
        assertFails("30", "zu keinem Ende", "Neue Regel");
    }

    @Test
    void aLoopWithinARuleIsStoppedAndNamed() throws IOException {
        addRule("Berechnet()", "while (true) {}");
        assertFails("30", "zu keinem Ende", "Neue Regel", "neu.drl:2");
    }

    @Test
    void aSentenceWithTooFewValuesNamesItsRule() throws IOException {
        addRule("Berechnet()", "insertLogical(hinweis(\"{} und {}\", 1));");
        assertFails("30", "Neue Regel", "2 Platzhalter");
    }

    @Test
    void aRuleNeedsItsClause() throws IOException {
        SampleCases.replace(rules.resolve("talaerm/nr-3-3-vorsorge.drl"), "@Fundstelle(\"TA Lärm Nr. 3.3\")", "");
        assertFails("30", "Die Vorsorge prüft die Behörde", "fehlt die Fundstelle");
    }

    @Test
    void aRuleCannotSilentlyReplaceItsNamesake() throws IOException {
        Files.copy(rules.resolve(REGELFALL), rules.resolve("talaerm/kopie.drl"));
        assertFails("30", "gibt es schon", "kopie.drl");
    }

    @Test
    void aFileThatWouldBeIgnoredIsRefused() throws IOException {
        Files.writeString(rules.resolve("lose.drl"), "");
        assertFails("30", "lose.drl", "bliebe unbeachtet");
    }

    private void addRule(String when, String then) throws IOException {
        Files.writeString(
                rules.resolve("talaerm/neu.drl"),
                "package regeln.talaerm;\nrule \"Neue Regel\" @Fundstelle(\"Test\")\nwhen\n%s\nthen\n%s\nend\n"
                        .formatted(when, then));
    }

    private Ergebnis check(String pegel) {
        return SampleCases.check(Pegelrecht.mitRegeln(rules), SampleCases.atNight(pegel));
    }

    private void assertFails(String pegel, String... words) {
        assertThatThrownBy(() -> check(pegel))
                .isInstanceOf(RegelnFehlerhaft.class)
                .hasMessageContainingAll(words);
    }
}
