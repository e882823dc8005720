package de.pegelrecht.messung.auswertung;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fall.Wochentage;
import de.pegelrecht.immission.Rechenvorgaben;
import de.pegelrecht.immission.zeit.Betriebskalender;
import de.pegelrecht.immission.zeit.Zeitordnung;
import de.pegelrecht.immission.zeit.Zuschlagszeiten;
import java.time.DayOfWeek;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How a regulation rates a log, from the yardsticks that its rules have stated.
 *
 * @param tonobergrenze the most that tones and information may add
 * @param taktabschlag what comes off Takt maxima, down to the mean level at most
 * @param spitzenzeiten the times in which peaks are limited
 * @param taktbewertung for a regulation that rates Takt maxima in its own way, not by their energy over the time
 * @param grundlagen the yardsticks, for the derivation
 */
public record Messvorgaben(
        Rechenvorgaben allgemein,
        Betriebskalender kalender,
        Zeitordnung ordnung,
        Zuschlagszeiten ruhezeiten,
        double tonobergrenze,
        double taktabschlag,
        List<Zeit> spitzenzeiten,
        @Nullable Taktbewertung taktbewertung,
        List<?> grundlagen) {

    /** Turns the Takte of one period into its level, before the surcharge for tones. */
    public interface Taktbewertung {
        /** {@code mittel} is their mean over the operating time; {@code takte} gives their energies, the highest first. */
        double pegel(Beurteilungszeit zeit, double mittel, Supplier<double[]> takte);
    }

    boolean gilt(Gegenfall fall) {
        return allgemein.unterstellt().gilt(fall);
    }

    /** Sundays and holidays are rated unlike other days. */
    boolean kenntFeiertage() {
        return ruhezeiten.dezibel() > 0
                || ordnung.am(DayOfWeek.MONDAY, kalender.regelwoche()).zeiten().stream()
                        .anyMatch(zeit -> !zeit.tage().equals(Wochentage.TAEGLICH));
    }
}
