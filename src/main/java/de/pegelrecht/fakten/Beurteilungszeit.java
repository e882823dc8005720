package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Wochentage;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The hours that a time covers on certain days, and how a level is averaged over them.
 *
 * @param dauer the time to average over
 * @param stundenweise each full clock hour is averaged by itself, and the loudest counts
 * @param nurSelten true for the days of rare events only, false for the others only, null for both
 */
public record Beurteilungszeit(
        Zeit zeit,
        Wochentage tage,
        Uhrzeiten uhrzeiten,
        Duration dauer,
        boolean stundenweise,
        @Nullable Boolean nurSelten,
        String wortlaut)
        implements Massstab {
    public Beurteilungszeit(Zeit zeit, Wochentage tage, Uhrzeiten uhrzeiten, String wortlaut) {
        this(zeit, tage, uhrzeiten, uhrzeiten.dauer(), false, null, wortlaut);
    }

    public Beurteilungszeit lautesteStunde() {
        return new Beurteilungszeit(zeit, tage, uhrzeiten, Duration.ofHours(1), true, nurSelten, wortlaut);
    }

    public Beurteilungszeit gemitteltUeber(Duration andere) {
        return new Beurteilungszeit(zeit, tage, uhrzeiten, andere, stundenweise, nurSelten, wortlaut);
    }

    /** Limits it to the days of rare events, or to the other days. */
    public Beurteilungszeit nurFuer(boolean selten) {
        return new Beurteilungszeit(zeit, tage, uhrzeiten, dauer, stundenweise, selten, wortlaut);
    }

    public boolean giltFuer(boolean selten) {
        return nurSelten == null || nurSelten == selten;
    }
}
