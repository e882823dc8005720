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
class EigeneRegelnTest {
    private static final String TABELLE = "talaerm/richtwerte/nr-6-1-tabelle.drl";
    private static final String REGELFALL = "talaerm/nr-3-2-1-regelfall.drl";

    @TempDir
    private Path regeln;

    @BeforeEach
    void kopiere() throws IOException {
        Faelle.kopiereRegeln(regeln);
    }

    @Test
    void aChangedLimitChangesVerdictAndWording() throws IOException {
        Faelle.ersetze(regeln.resolve(TABELLE), ".tags(55).nachts(40)", ".tags(55).nachts(43)");
        Ergebnis vorher = Faelle.pruefe(Faelle.nachts("42"));
        Ergebnis nachher = pruefe("42");
        assertThat(vorher.ergebnis()).isEqualTo(Urteil.NICHT_ERFUELLT);
        assertThat(nachher.ergebnis()).isEqualTo(Urteil.ERFUELLT);
        assertThat(nachher.pruefungen().get(0).begruendung()).contains("Richtwert von 43 dB(A)");
        assertThat(nachher.eigeneRegeln()).isTrue();
        assertThat(nachher.regelstand()).isNotEqualTo(vorher.regelstand());
    }

    @Test
    void aCopySavedOnWindowsIsTheSameRules() throws IOException {
        Path datei = regeln.resolve(REGELFALL);
        Files.writeString(datei, Files.readString(datei).replace("\n", "\r\n"), Charset.forName("windows-1252"));
        assertThat(pruefe("42")).isEqualTo(Faelle.pruefe(Faelle.nachts("42")));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void theOrderOfTheFilesChangesNothing(long saat) throws IOException {
        Random zufall = new Random(saat);
        for (Path datei : Faelle.dateien(regeln)) {
            Files.move(datei, datei.resolveSibling(zufall.nextInt(1000) + "-" + datei.getFileName()));
        }
        Pegelrecht gemischt = Pegelrecht.mitRegeln(regeln);
        for (Path fall : Faelle.beispiele()) {
            assertThat(gemischt.pruefe(fall))
                    .usingRecursiveComparison()
                    .ignoringFields("regelstand", "eigeneRegeln")
                    .ignoringCollectionOrderInFields("pruefungen.herleitung")
                    .isEqualTo(Pegelrecht.mitgeliefert().pruefe(fall));
        }
    }

    @Test
    void twoRulesDecidingOneRowAreNamed() throws IOException {
        neueRegel("$punkt : Pruefpunkt()", "insertLogical(erfuellt($punkt, \"Immer.\"));");
        scheitert(
                "41",
                "mehrfach entschieden",
                "Neue Regel",
                "Zusatzbelastung überschreitet den Richtwert",
                "IO 1 nachts");
    }

    @Test
    void aGapInTheRulesIsAnErrorAndNoPass() throws IOException {
        Files.delete(regeln.resolve(REGELFALL));
        scheitert("30", "Keine Regel entscheidet", "IO 1 nachts", "Zusatzbelastung");
    }

    @Test
    void overlappingTableRowsAreAnError() throws IOException {
        Faelle.ersetze(regeln.resolve(TABELLE), "zeile(WR) ", "zeile(WR, WA) ");
        scheitert("30", "verschiedene Richtwerte");
    }

    @Test
    void anHourThatNoRuleCoversIsAnError() throws IOException {
        Faelle.ersetze(regeln.resolve("talaerm/nr-6-4-beurteilungszeiten.drl"), "22:00-06:00", "23:00-06:00");
        scheitert("30", "Keine Beurteilungszeit erfasst Montag 22:00 bis 23:00");
    }

    @Test
    void anUnknownLevelCannotPassEvenWithoutTheRuleThatSaysSo() throws IOException {
        Files.delete(regeln.resolve("allgemein/unbekannt.drl"));
        String fall = Faelle.KOPF + "immissionsorte: [{id: A, gebiet: MI}]\nquellen: [{id: B, laeq: 20}, {id: C}]";
        assertThatThrownBy(() -> Faelle.pruefe(Pegelrecht.mitRegeln(regeln), fall))
                .hasMessageContaining("obwohl ein Pegel unbekannt ist");
    }

    @Test
    void aTypingErrorGivesFileAndLine() throws IOException {
        neueRegel("Ort( inen )", "");
        scheitert("30", "neu.drl:4", "Ort( inen )");
    }

    @Test
    void aRuleThatFeedsItselfIsStoppedAndNamed() throws IOException {
        neueRegel(
                "Kaliber( $mm : millimeter ) or Toleranz( $mm : ueberschreitung )",
                "insertLogical(new Kaliber($mm + 1));");
        scheitert("30", "zu keinem Ende", "Neue Regel");
    }

    @Test
    void aLoopWithinARuleIsStoppedAndNamed() throws IOException {
        neueRegel("Berechnet()", "while (true) {}");
        scheitert("30", "zu keinem Ende", "Neue Regel", "neu.drl:2");
    }

    @Test
    void aSentenceWithTooFewValuesNamesItsRule() throws IOException {
        neueRegel("Berechnet()", "insertLogical(hinweis(\"{} und {}\", 1));");
        scheitert("30", "Neue Regel", "2 Platzhalter");
    }

    @Test
    void aRuleNeedsItsClause() throws IOException {
        Faelle.ersetze(regeln.resolve("talaerm/nr-3-3-vorsorge.drl"), "@Fundstelle(\"TA Lärm Nr. 3.3\")", "");
        scheitert("30", "Die Vorsorge prüft die Behörde", "fehlt die Fundstelle");
    }

    @Test
    void aRuleCannotSilentlyReplaceItsNamesake() throws IOException {
        Files.copy(regeln.resolve(REGELFALL), regeln.resolve("talaerm/kopie.drl"));
        scheitert("30", "gibt es schon", "kopie.drl");
    }

    @Test
    void aFileThatWouldBeIgnoredIsRefused() throws IOException {
        Files.writeString(regeln.resolve("lose.drl"), "");
        scheitert("30", "lose.drl", "bliebe unbeachtet");
    }

    private void neueRegel(String wenn, String dann) throws IOException {
        Files.writeString(
                regeln.resolve("talaerm/neu.drl"),
                "package regeln.talaerm;\nrule \"Neue Regel\" @Fundstelle(\"Test\")\nwhen\n%s\nthen\n%s\nend\n"
                        .formatted(wenn, dann));
    }

    private Ergebnis pruefe(String pegel) {
        return Faelle.pruefe(Pegelrecht.mitRegeln(regeln), Faelle.nachts(pegel));
    }

    private void scheitert(String pegel, String... woerter) {
        assertThatThrownBy(() -> pruefe(pegel))
                .isInstanceOf(RegelnFehlerhaft.class)
                .hasMessageContainingAll(woerter);
    }
}
