package nutzer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Ziel;
import de.pegelrecht.messung.Lesehilfe;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Uses each part of the promised API, with only the libraries that the dependency brings along. */
class ApiTest {
    private static final Path PROJEKT = Path.of("../../..");
    private static final byte[] FALL = """
            format: 1
            regelwerk: ta-laerm
            anlage: {genehmigungsbeduerftig: ja}
            immissionsorte: orte.csv
            """.getBytes(UTF_8);
    private static final Map<String, byte[]> ORTE = Map.of("orte.csv", """
            id;gebiet;beurteilungspegel tag;beurteilungspegel nacht;vorbelastung
            Hof;WA;55;41;keine
            """.getBytes(UTF_8));

    @Test
    void checksACaseAndReadsItsResultBack() {
        Ergebnis ergebnis =
                Pegelrecht.mitgeliefert().amStichtag(LocalDate.of(2026, 3, 2)).pruefe("fall.yaml", FALL, ORTE);
        assertEquals(Urteil.NICHT_ERFUELLT, ergebnis.ergebnis());
        assertEquals(55, ergebnis.pruefungen().get(0).richtwert().intValue());
        assertEquals(ergebnis, Pegelrecht.ausJson(Pegelrecht.alsJson(ergebnis)));
    }

    @Test
    void compilesAFolderOfRules() {
        assertEquals(
                Urteil.NICHT_ERFUELLT,
                Pegelrecht.mitRegeln(PROJEKT.resolve("rules"))
                        .pruefe("fall.yaml", FALL, ORTE)
                        .ergebnis());
    }

    @Test
    void namesTheErrorsOfACase() {
        FallUnlesbar fehler =
                assertThrows(FallUnlesbar.class, () -> Pegelrecht.mitgeliefert().pruefe("fall.yaml", FALL));
        assertEquals(4, fehler.fehler().get(0).zeile());
    }

    @Test
    void ratesALogWithItsHolidays() {
        assertEquals(
                Urteil.NICHT_ERFUELLT,
                Pegelrecht.mitgeliefert()
                        .pruefe(PROJEKT.resolve("examples/nachtmessung.yaml"))
                        .ergebnis());
    }

    @Test
    void findsQuotas() {
        assertEquals(
                Urteil.ERFUELLT,
                Pegelrecht.mitgeliefert()
                        .kontingentiere(PROJEKT.resolve("examples/bebauungsplan.yaml"), Ziel.SUMME)
                        .ergebnis());
    }

    @Test
    void averagesAMeterFile() {
        byte[] log = "Datum;Uhrzeit;LAeq\n15.01.2026;22:00:00;50\n15.01.2026;22:00:01;60\n".getBytes(UTF_8);
        assertEquals(57.4, Pegelrecht.werteAus("log.csv", log, Lesehilfe.KEINE).laeq(), 0.01);
    }
}
