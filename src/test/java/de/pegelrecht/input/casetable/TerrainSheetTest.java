package de.pegelrecht.input.casetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.SampleCases;
import de.pegelrecht.ergebnis.Ergebnis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerrainSheetTest {
    private static final String TERRAIN = """
            Linie;Ost [m];Nord [m];Höhe [m]
            ;-50;-50;100
            Krone;20;-30;103,5
            ;150;-50;100
            Krone;20;30;104
            ;150;50;100
            ;-50;50;100
            """;

    private static Ergebnis check(String terrain) {
        return Pegelrecht.mitgeliefert()
                .pruefe(
                        "fall.xlsx",
                        CaseWorkbooks.with(
                                "Fall",
                                        "format;1\nregelwerk;ta-laerm\nstichtag;2026-03-02\nPrognose verfahren;iso-9613-2",
                                "Immissionsorte", "Id;Gebiet;Gebaeude;Fensterhoehen\nIO;WA;Haus;[2, 5]",
                                "Quellen", "Id;Lwa;x;y;Höhe\nQ;90;0;0;1",
                                "Hindernisse", """
                Id;Linie;Umriss;Hoehe;Oberkante;Absorption;Reflexionsseite;Besteht
                Haus;;[[60, 0], [66, 0], [66, 6], [60, 6]];8;;0,2
                Wand;[[-5, -20], [-5, 20]];;;[108, 110.5];{63: 0.1, 125: 0.1, 250: 0.2, 500: 0.3, 1000: 0.4, 2000: 0.5, 4000: 0.5, 8000: 0.5};rechts;nur-nachher
                """,
                                "Gelände", terrain));
    }

    @Test
    void aWorkbookGivesTheLevelsOfTheSameCaseFile() {
        Ergebnis written = SampleCases.check(SampleCases.HEAD + """
                prognose: {verfahren: iso-9613-2}
                immissionsorte: [{id: IO, gebiet: WA, gebaeude: Haus, fensterhoehen: [2, 5]}]
                quellen: [{id: Q, lwa: 90, lage: [0, 0, 1]}]
                hindernisse:
                  - {id: Haus, umriss: [[60, 0], [66, 0], [66, 6], [60, 6]], hoehe: 8, absorption: 0.2}
                  - {id: Wand, linie: [[-5, -20], [-5, 20]], oberkante: [108, 110.5], reflexionsseite: rechts, besteht: nur-nachher,
                     absorption: {63: 0.1, 125: 0.1, 250: 0.2, 500: 0.3, 1000: 0.4, 2000: 0.5, 4000: 0.5, 8000: 0.5}}
                gelaende:
                  punkte: [[-50, -50, 100], [150, -50, 100], [150, 50, 100], [-50, 50, 100]]
                  linien: [[[20, -30, 103.5], [20, 30, 104]]]
                """);

        assertThat(check(TERRAIN).pruefungen()).usingRecursiveComparison().isEqualTo(written.pruefungen());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ;10;10 | fehlt die Höhe
            Fuß;10;10;100 | mindestens zwei verschiedene Punkte
            Krone | Zeile 8
            ;10;zehn;100 | zehn
            """)
    void noRowIsPassedOver(String row, String message) {
        assertThatThrownBy(() -> check(TERRAIN + row)).hasMessageContaining(message);
    }
}
