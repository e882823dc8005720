package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Wochentage;
import java.time.Duration;

/**
 * The hours that a time covers on certain days, and how a level is averaged over them.
 *
 * @param dauer the time to average over
 * @param stundenweise each full clock hour is averaged by itself, and the loudest counts
 */
public record Beurteilungszeit(
        Zeit zeit, Wochentage tage, Uhrzeiten uhrzeiten, Duration dauer, boolean stundenweise, String wortlaut)
        implements Massstab {
    public Beurteilungszeit(Zeit zeit, Wochentage tage, Uhrzeiten uhrzeiten, String wortlaut) {
        this(zeit, tage, uhrzeiten, uhrzeiten.dauer(), false, wortlaut);
    }

    public Beurteilungszeit lautesteStunde() {
        return new Beurteilungszeit(zeit, tage, uhrzeiten, Duration.ofHours(1), true, wortlaut);
    }

    public Beurteilungszeit gemitteltUeber(Duration andere) {
        return new Beurteilungszeit(zeit, tage, uhrzeiten, andere, stundenweise, wortlaut);
    }
}
