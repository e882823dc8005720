package de.pegelrecht.immission.messung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fall.Wochentage;
import de.pegelrecht.immission.Zeitraster;
import java.util.List;

/**
 * How a regulation rates a log, from the yardsticks that its rules have stated.
 *
 * @param zuschlag for tones and impulses, less any deduction
 * @param mitTakten the Takt maxima are averaged in place of the level
 * @param spitzenzeiten the times in which peaks are limited
 * @param grundlagen the yardsticks, for the derivation
 */
public record Messvorgaben(
        List<Beurteilungszeit> zeiten,
        Zeitraster.Zuschlag ruhezeiten,
        double zuschlag,
        boolean mitTakten,
        List<Zeit> spitzenzeiten,
        Zeitbewertung zeitbewertung,
        List<?> grundlagen) {
    /** What it does to the mean level of the operating time that this lasts so many seconds. */
    public interface Zeitbewertung {
        Zeitbewertung ENERGETISCH =
                (zeit, sekunden) -> Dezibel.pegel(sekunden / zeit.dauer().toSeconds());

        double dezibel(Beurteilungszeit zeit, double sekunden);
    }

    /** Sundays and holidays are rated unlike other days. */
    boolean kenntFeiertage() {
        return ruhezeiten.dezibel() > 0
                || zeiten.stream().anyMatch(zeit -> !zeit.tage().equals(Wochentage.TAEGLICH));
    }
}
