package de.pegelrecht.immission.zeit;

import de.pegelrecht.fakten.Beurteilungszeit;
import java.time.DayOfWeek;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** How a regulation divides the days. Sources and logs are rated by the same one. */
public interface Zeitordnung {

    Tageseinteilung am(DayOfWeek tag, Woche woche);

    /** For a day of a log, whose sound energy in each minute of the day may tell how it was used. */
    default Tageseinteilung am(DayOfWeek tag, Woche woche, IntToDoubleFunction energie) {
        return am(tag, woche);
    }

    /** The same times whatever the use. */
    static Zeitordnung fest(List<Beurteilungszeit> zeiten) {
        Tageseinteilung jeder = new Tageseinteilung(zeiten, Zeitkuerzung.KEINE, List.of());
        return (tag, woche) -> jeder;
    }
}
