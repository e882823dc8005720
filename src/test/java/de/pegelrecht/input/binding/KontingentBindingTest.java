package de.pegelrecht.input.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import de.pegelrecht.SampleCases;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.FehlendeAngabe;
import de.pegelrecht.ergebnis.Fehler;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What scenarios cannot show: the paths of errors and questions, and input that no step would write. */
class KontingentBindingTest {
    private static final String CASE = """
        format: 1
        regelwerk: din-45691
        stichtag: 2026-03-02
        teilflaechen:
          - id: A
            umriss: [[0, 0], [50, 0], [50, 50]]
            lek_je_gebiet: {Ost: {tag: 60, nacht: 45}}
        immissionsorte:
          - {id: X, gebiet: WA, lage: [200, 0], gebietsname: Ost, beurteilungspegel: {tag: 50, nacht: 35}}
        vorhaben: {flaechen: [{teilflaeche: A}]}
        """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        [[0, 0], [50, 0], [50, 50]]  | [0, 0, 50, 0]              | teilflaechen[0].umriss                 | Liste von Eckpunkten
        [50, 0]                      | [50]                       | teilflaechen[0].umriss[1]              | zwei oder drei Zahlen
        [[0, 0], [50, 0], [50, 50]]  | [[[0, 0], [50, 0]]]        | teilflaechen[0].umriss                 | drei verschiedene
        {Ost: {tag: 60, nacht: 45}}  | 60                         | teilflaechen[0].lek_je_gebiet          | name: wert
        tag: 60                      | tag: laut                  | teilflaechen[0].lek_je_gebiet.Ost.tag  | keine Zahl
        gebietsname: Ost             | gesamt_immissionswert: keine | immissionsorte[0].gesamt_immissionswert | Nennen Sie eine Zahl
        {teilflaeche: A}             | {}                         | vorhaben.flaechen[0].umriss            | genau eines
        """)
    void oneMistakeGivesOneErrorAtItsPath(String old, String changed, String path, String message) {
        FallUnlesbar unreadable =
                catchThrowableOfType(FallUnlesbar.class, () -> SampleCases.check(CASE.replace(old, changed)));
        assertThat(unreadable.fehler()).extracting(Fehler::pfad).containsExactly(path);
        assertThat(unreadable.fehler().get(0).meldung()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        , nacht: 45       | teilflaechen[0].lek_je_gebiet.Ost.nacht
        gebietsname: Ost, | immissionsorte[0].gebietsname
        lage: [200, 0],   | immissionsorte[0].lage
        , nacht: 35       | immissionsorte[0].beurteilungspegel.nacht
        """)
    void whatIsLeftOutIsAskedForAtItsPath(String omitted, String path) {
        assertThat(SampleCases.check(CASE.replace(omitted, "")).fehlendeAngaben())
                .extracting(FehlendeAngabe::pfad)
                .containsExactly(path);
    }
}
