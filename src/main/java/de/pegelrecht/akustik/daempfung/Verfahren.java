package de.pegelrecht.akustik.daempfung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.emission.Bandleistung;
import de.pegelrecht.akustik.wegsuche.Schirmung;
import de.pegelrecht.akustik.wegsuche.Strahl;
import de.pegelrecht.akustik.wegsuche.Umweg;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A propagation method: the formulas that turn a ray's geometry into attenuation. */
public interface Verfahren {
    /** How many reflections a ray may have. */
    default int reflexionen() {
        return 1;
    }

    /** A reflection that even unscreened has less than this share of a source's level is not searched for gaps between screens. */
    default double unerheblich() {
        return 0;
    }

    /** The way over the top that it reckons with. */
    default Umweg umweg(Schirmung schirmung) {
        return schirmung.oben();
    }

    /** False if no sound takes this way, so that it need not be traced. */
    default boolean zaehlt(Strahl strahl) {
        return true;
    }

    /** The attenuation by band; a band that is left out does not take this way. */
    Map<Oktave, Daempfung> daempfung(Strahl strahl, @Nullable Schirmung schirmung, Set<Oktave> oktaven);

    /** The energy that arrives of all bands together; 0 if none takes this way. A method overrides it only to be quicker. */
    default double energie(Strahl strahl, @Nullable Schirmung schirmung, Bandleistung leistung) {
        Map<Oktave, Daempfung> baender =
                daempfung(strahl, schirmung, leistung.pegel().keySet());
        double summe = 0;
        for (int i = 0; i < leistung.anzahl(); i++) {
            Daempfung band = baender.get(leistung.oktave(i));
            summe += band == null ? 0 : leistung.energie(i) * Dezibel.energie(-band.summe());
        }
        return summe;
    }

    /** C0, from which follows how far the long-term level lies below the level downwind. */
    default double c0() {
        return 0;
    }
}
