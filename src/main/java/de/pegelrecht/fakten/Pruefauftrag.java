package de.pegelrecht.fakten;

import de.pegelrecht.fall.Anlass;
import de.pegelrecht.fall.Bundesland;
import de.pegelrecht.fall.Ermittlung;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The day whose law applies, the occasion, how the levels were obtained, and the Land if the case names it. */
public record Pruefauftrag(
        LocalDate stichtag,
        Anlass anlass,
        Ermittlung ermittlung,
        @Nullable Bundesland bundesland) {
    public boolean vor(String datum) {
        return stichtag.isBefore(Funktionen.datum(datum));
    }

    public boolean ab(String datum) {
        return !vor(datum);
    }
}
