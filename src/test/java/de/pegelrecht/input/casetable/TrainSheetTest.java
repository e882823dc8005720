package de.pegelrecht.input.casetable;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FehlendeAngabe;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrainSheetTest {
    private static final String CASE = """
            format: 1
            regelwerk: 16-bimschv
            stichtag: 2026-03-02
            vorhaben: {verkehrsweg: schiene, art: neubau}
            immissionsorte: [{id: IO, gebiet: WA, lage: [0, 25, 3.5]}]
            gleise:
              - id: G
                linie: [[-100, 0], [100, 0]]
                fahrbahn: betonschwellen
                zuege:""";

    private static final String WRITTEN = """
             [{anzahl: {tag: 20, nacht: 12}, geschwindigkeit: 100, fahrzeuge: {7-Z5_A4: 1, 10-Z5: 30, 10-Z18: 8}},
                    {anzahl: {tag: 32, nacht: 4}, geschwindigkeit: 160, fahrzeuge: {5-Z5_A10: 2}}]
            """;

    private static final String DB = """
            Strecke 9999;Abschnitt A - B;von km 1,0;bis km 4,2
            Prognose 2030;;Daten nach Schall03 gültig ab 01/2015
            Zugart-;Anzahl;Anzahl;v_max Zug;Fahrzeugkategorien gem Schall03 im Zugverband
            Traktion;Tag;Nacht;km/h;Fahrzeug- kategorie;Anzahl;Fahrzeug- kategorie;Anzahl;Fahrzeug- kategorie;Anzahl
            GZ-E;20;12;100;7-Z5_A4;1;10-Z5;30;10-Z18;8
            RV-ET;32;4;160;5-Z5_A10;2
            ;52;16;Summe beider Richtungen

            VzG
            von km;bis km;km/h
            1,0;4,2;160
            Erläuterungen und Legende
            """;

    private static Ergebnis check(String trains, byte[] table) {
        return Pegelrecht.mitgeliefert()
                .mitVorschlaegen(false)
                .pruefe("fall.yaml", (CASE + trains).getBytes(UTF_8), Map.of("z.csv", table, "z.xlsx", table));
    }

    private static Ergebnis attached(String table) {
        return check(" z.csv", table.getBytes(UTF_8));
    }

    private static void assertTheWrittenTrains(Ergebnis ergebnis) {
        assertThat(ergebnis.emissionen())
                .hasSize(6)
                .isEqualTo(check(WRITTEN, new byte[0]).emissionen());
    }

    @ParameterizedTest
    @ValueSource(strings = {DB, """
        Zugart-Traktion;Anzahl Tag;Anzahl Nacht;v_max Zug;Fahrzeugkategorie;Anzahl;Fahrzeugkategorie;Anzahl;Fz-Kat.;Anzahl;Fz-Kat.;Anzahl
        GZ-E;20;12;100;7-Z5-A4;1;10-Z5;26;10-Z18;8;10-Z5;4
        Grundlast
        RV-ET;32;4;160;5-Z5_A10;2;;0
        ;52;16
        """, """
        Anzahl Züge;;Zugart-;v_max;Fahrzeugkategorie;Anzahl;Fahrzeugkategorie;Anzahl;Fahrzeugkategorie;Anzahl
        Tag;Nacht;Traktion;km/h
        20;12;GZ-E;100;7-Z5_A4;1;10-Z5;30;10-Z18;8
        32;4;RV-ET;160;5-Z5_A10;2
        """, """
        Anzahl Tag;Anzahl Nacht;Geschwindigkeit;Fahrzeuge 7-Z5_A4;Fahrzeuge 10-Z5;Fahrzeuge 10-Z18;Fahrzeuge 5-Z5_A10
        20;12;100;1;30;8;
        32;4;160;;;;2
        """})
    void eachLayoutGivesTheTrainsOfTheCaseFile(String table) {
        assertTheWrittenTrains(attached(table));
    }

    @Test
    void aWorkbookGivesThemToo() {
        assertTheWrittenTrains(check(" z.xlsx", CaseWorkbooks.with("Strecke 9999", DB)));
    }

    @Test
    void theTableMayBePastedIntoTheCase() {
        assertTheWrittenTrains(check(" |\n" + DB.replace(';', '\t').indent(6), new byte[0]));
    }

    @Test
    void aColumnCanBeLeftOutOnPurpose() {
        String table = DB.replace("Anzahl\nGZ", "Anzahl;Linie\nGZ").replace("10-Z18;8", "10-Z18;8;nach Hamm");

        assertThatThrownBy(() -> attached(table)).hasMessageContaining("gehört nicht zu einer Zugtabelle");
        assertTheWrittenTrains(check(" {datei: z.csv, ignorieren: [Linie]}", table.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ;52;16;     | ;52;22;                       | Die Summe nennt 22 Züge, die Zeilen darüber ergeben 16
            10-Z18;8    | 10-Z18;                       | gehören zusammen
            10-Z18;8    | ;8                            | gehören zusammen
            10-Z5;30    | 10-Z5;dreißig                 | dreißig
            VzG         | GZ-V;2;2;80;8;1;10-Z2;10      | stehen weitere Züge
            Tag;Nacht   | Tag;Abend                     | gehört nicht zu einer Zugtabelle
            Tag;Nacht   | Tag;Tag                       | bedeutet dasselbe
            """)
    void noTrainOrVehicleIsPassedOver(String right, String wrong, String message) {
        assertThatThrownBy(() -> attached(DB.replace(right, wrong))).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"50, 48, true", "50, 49, false", "70, 30, false"})
    void theSharesOfTheTracksLoseNoTrain(int first, int second, boolean refused) {
        String tracks = " z.csv\n    anteil: " + first
                + "\n  - {id: H, linie: [[-100, -4], [100, -4]], fahrbahn: betonschwellen, zuege: z.csv, anteil: "
                + second + "}";
        if (refused) {
            assertThatThrownBy(() -> check(tracks, DB.getBytes(UTF_8))).hasMessageContaining("zusammen nur 98 %");
        } else {
            assertThat(check(tracks, DB.getBytes(UTF_8)).emissionen()).hasSize(12);
        }
    }

    @Test
    void theFormerStateDoesNotCountSharedTrainsTwice() {
        String track = "\n  - {id: %s, linie: [[-100, -4], [100, -4]], fahrbahn: betonschwellen, zuege: z.csv%s}";
        String tracks = " z.csv\n    anteil: 50" + track.formatted("H", ", anteil: 50") + "\ngleise_vorher:"
                + track.formatted("G", "") + track.formatted("H", "");

        assertThatThrownBy(() -> check(tracks, DB.getBytes(UTF_8))).hasMessageContaining("zählt jedes sie voll");
    }

    @Test
    void anEmptyCountIsUnknown() {
        Ergebnis ergebnis = attached(DB.replace("32;4;", "32;;"));

        assertThat(ergebnis.fehlendeAngaben())
                .extracting(FehlendeAngabe::pfad)
                .contains("gleise[0].zuege[1].anzahl.nacht");
    }

    @Test
    void aVehicleWithoutItsNumberIsRefused() {
        assertThatThrownBy(() -> check(WRITTEN.replace("10-Z5: 30", "10-Z5: "), new byte[0]))
                .hasMessageContaining("Die Zahl der Fahrzeuge „10-Z5“ fehlt");
    }
}
