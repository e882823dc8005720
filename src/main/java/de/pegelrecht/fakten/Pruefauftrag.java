package de.pegelrecht.fakten;

import de.pegelrecht.fall.Anlass;
import de.pegelrecht.fall.Ermittlung;
import java.time.LocalDate;

/** The day whose law applies, the occasion, and how the levels were obtained. */
public record Pruefauftrag(LocalDate stichtag, Anlass anlass, Ermittlung ermittlung) {
    public boolean vor(String datum) {
        return stichtag.isBefore(Funktionen.datum(datum));
    }

    public boolean ab(String datum) {
        return !vor(datum);
    }
}
