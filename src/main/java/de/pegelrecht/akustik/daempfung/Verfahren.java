package de.pegelrecht.akustik.daempfung;

import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.wegsuche.Schirmung;
import de.pegelrecht.akustik.wegsuche.Strahl;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A propagation method: the formulas that turn a ray's geometry into attenuation. */
public interface Verfahren {
    /** How many reflections a ray may have. */
    default int reflexionen() {
        return 1;
    }

    /** False if no sound takes this way, so that it need not be traced. */
    default boolean zaehlt(Strahl strahl) {
        return true;
    }

    /** The attenuation by band; a band that is left out does not take this way. */
    Map<Oktave, Daempfung> daempfung(Strahl strahl, @Nullable Schirmung schirmung, Set<Oktave> oktaven);

    /** C0, from which follows how far the long-term level lies below the level downwind. */
    default double c0() {
        return 0;
    }
}
