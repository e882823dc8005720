package de.pegelrecht.regelwerk.pruefung.geraet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.SampleCases;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published levels of heat pumps. The LAI guide's table is in the scenarios. */
class PublishedHeatPumpsTest {
    /** The BWP adds the surcharge for Ruhezeiten to the whole day; a Mischgebiet has none. */
    private static final double BWP_RUHEZEIT = 6;

    /** BWP-Leitfaden Schall, chapter 4.3, at second hand. */
    @Test
    void theExampleOfTheBwp() {
        String quelle = "lwa: {tag: 59, nacht: 51}, kt: 3, aufstellung: wand, abstand: 6";

        assertThat(pegel("MI", quelle, Zeit.TAG) + BWP_RUHEZEIT).isCloseTo(47.4, within(0.05));
        assertThat(pegel("MI", quelle, Zeit.NACHT)).isCloseTo(33.4, within(0.05));
    }

    /** The manual of the Rotex HPSU compact, page 14: by day, before two reflecting surfaces. */
    @ParameterizedTest
    @CsvSource({
        "3, -5.5",
        "4, -8.0",
        "5, -10.0",
        "6, -11.6",
        "7, -12.9",
        "8, -14.1",
        "9, -15.1",
        "10, -16.0",
        "11, -16.8",
        "12, -17.6",
        "13, -18.3",
        "14, -18.9",
        "15, -19.5",
        "16, -20.1",
        "17, -20.6"
    })
    void theAttenuationInACorner(int meter, double daempfung) {
        assertThat(pegel("MI", "lwa: 60, aufstellung: ecke, abstand: " + meter, Zeit.TAG) + BWP_RUHEZEIT - 60)
                .isCloseTo(daempfung, within(0.05));
    }

    /** Infozentrum UmweltWirtschaft Bayern, at second hand. */
    @Test
    void theRuhezeitenOfAWorkingDay() {
        assertThat(pegel("WA", "laeq: 56, betrieb: [{tage: werktags, von: '06:00', bis: '22:00'}]", Zeit.TAG))
                .isCloseTo(57.9, within(0.05));
    }

    private static double pegel(String gebiet, String quelle, Zeit zeit) {
        String fall = SampleCases.HEAD + "immissionsorte: [{id: IO, gebiet: " + gebiet + "}]\nquellen: [{id: G, "
                + quelle + "}]\n";
        return SampleCases.check(Pegelrecht.mitgeliefert().mitVorschlaegen(false), fall).pruefungen().stream()
                .filter(zeile -> zeile.zeit() == zeit && zeile.groesse() == Groesse.BEURTEILUNGSPEGEL)
                .findFirst()
                .orElseThrow()
                .pegel()
                .doubleValue();
    }
}
