package de.pegelrecht.regelwerk;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.pegelrecht.SampleCases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a case about roads and car parks cannot mean. */
class StrasseneinwaendeTest {
    private static final String FALL = """
            format: 1
            regelwerk: 16-bimschv
            vorhaben: {verkehrsweg: strasse, art: eingriff, schallschutz: [belag]}
            immissionsorte: [{id: IO, gebiet: WA, lage: [0, 90, 4]}]
            strassen: [{id: S, geschwindigkeit: 30, geschwindigkeit_lkw: 30}]
            parkplaetze: [{id: P, umriss: [[0, 0], [50, 0], [50, 50], [0, 50]]}]
            parkplaetze_vorher: [{id: P, stellplaetze: 9, umriss: [[0, 0], [9, 0], [9, 9]]}]
            hindernisse: [{id: Haus, hoehe: 6, umriss: [[60, 10], [70, 10], [70, 30], [60, 30]]}]
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [belag]              | [belag, keiner]                        | widerspricht den anderen
            [belag]              | [gleis]                                | passt nicht zu diesem Verkehrsweg
            verkehrsweg: strasse | verkehrsweg: schiene                   | Streichen Sie die Straßen und Parkplätze
            id: S                | id: P                                  | So heißt schon eine Straße
            P, stellplaetze      | Q, stellplaetze                        | steht nur im bisherigen Zustand
            [50, 0], [50, 50]    | [80, 0], [80, 50]                      | liegt zum Teil im Gebäude „Haus“
            lkw: 30              | lkw: 30, geschwindigkeit_nacht: 50     | geschwindigkeit_lkw_nacht
            gebiet: WA           | gebiet: WA, beurteilungspegel_ohne_schutz: keine | dass es keinen Verkehr gibt
            """)
    void isRefusedWithItsRemedy(String richtig, String falsch, String meldung) {
        assertThatThrownBy(() -> SampleCases.check(FALL.replace(richtig, falsch)))
                .hasMessageContaining(meldung);
    }
}
