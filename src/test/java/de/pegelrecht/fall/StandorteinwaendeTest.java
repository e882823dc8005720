package de.pegelrecht.fall;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.pegelrecht.SampleCases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandorteinwaendeTest {
    private static final String HAUS = "umriss: [[50, -6], [62, -6], [62, 6], [50, 6]]";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gebaeude: H | lwa: 90, lage: [0, 0, 2] | HAUS, besteht: nur-vorher | | besteht nur vor dem Vorhaben
            gebaeude: H | lwa: 90, lage: [0, 0, 2] | linie: [[50, 0], [60, 0]] | | ist kein Gebäude
            lage: [0, 0, 4] | lage: [50.2, 1, 2], bauteil: {innenpegel: 90, flaeche: 20, schalldaemmmass: 10} | HAUS | | auf den Umriss oder knapp davor
            lage: [50.2, 1, 4] | lwa: 90, lage: [0, 0, 2] | HAUS | | 0,2 m entfernt, bei (50; 1)
            lage: [9, 0, 4] | lwa: 90, lage: [32000000, 0, 2] | HAUS | | Zonennummer
            gebaeude: H | lwa: 90, lage: [33000000, 0, 2] | HAUS | | Zonennummer
            lage: [9, 0, 4] | lwa: 90, lage: [0, 0, 2] | linie: [[32000020, 0], [32000030, 0]] | | Zonennummer
            lage: [9, 0, 4] | lwa: 90, lage: [0, 0, 2] | HAUS | [[31999900, -90, 5], [32000900, -90, 5], [32000000, 900, 5]] | Zonennummer
            lage: [9, 0, 4] | lwa: 90, lage: [0, 0, 2] | HAUS | [[900, -90, 5], [1900, -90, 5], [1000, 900, 5]] | außerhalb des Geländes
            """)
    void theMessageNamesTheCause(String ort, String quelle, String hindernis, String punkte, String ursache) {
        String fall = SampleCases.HEAD
                + "immissionsorte: [{id: IO, gebiet: WA, %s}]\nquellen: [{id: Q, %s}]\nhindernisse: [{id: H, hoehe: 8, %s}]\n"
                        .formatted(ort, quelle, hindernis.replace("HAUS", HAUS))
                + (punkte == null ? "" : "gelaende: {punkte: " + punkte + "}");

        assertThatThrownBy(() -> SampleCases.check(fall)).hasMessageContaining(ursache);
    }
}
