package de.pegelrecht.akte;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Zeit;
import java.util.List;
import java.util.function.Supplier;

/**
 * What lies behind the rating level of one place and time.
 *
 * @param quellen those that run in the deciding period; none for a log
 * @param verlauf the day of that period; computed on demand, since few are shown
 */
public record Nachweis(String ort, Zeit zeit, boolean selten, List<Quellenwert> quellen, Supplier<Verlauf> verlauf) {
    /** A source's level while it runs, what is added to it, and for how many seconds of the period it runs. */
    public record Quellenwert(String quelle, double laeq, double ki, double kt, double korrektur, double sekunden) {}

    public boolean gehoertZu(Pruefung zeile) {
        return zeile.groesse() == Groesse.BEURTEILUNGSPEGEL
                && ort.equals(zeile.immissionsort())
                && zeit == zeile.zeit()
                && selten == zeile.selten();
    }
}
