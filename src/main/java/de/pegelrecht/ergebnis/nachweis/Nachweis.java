package de.pegelrecht.ergebnis.nachweis;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Zeit;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What lies behind the rating level of one place and time.
 *
 * @param quellen the terms of each source that runs in the deciding period, by its name; none for a log
 * @param verlauf the day of that period, if the case has clock times; computed on demand, since few are shown
 */
public record Nachweis(
        String ort,
        Zeit zeit,
        boolean selten,
        Map<String, Map<Posten, Double>> quellen,
        Supplier<Optional<Verlauf>> verlauf) {

    /** A term on the way from a source to its Teilpegel, in that order. All are in dB but counts and seconds. */
    public enum Posten {
        SCHALLLEISTUNG,
        DAEMPFUNG,
        LAEQ,
        KI,
        KT,
        KORREKTUR,
        MITTLERER_PEGEL,
        LAESTIGKEIT,
        ENTFERNUNG,
        ABSCHIRMUNG,
        MASCHINEN,
        VORGAENGE,
        SEKUNDEN,
        ZEITKORREKTUR
    }

    public boolean gehoertZu(Pruefung zeile) {
        return (zeile.groesse() == Groesse.BEURTEILUNGSPEGEL || zeile.groesse() == Groesse.KONTINGENT)
                && ort.equals(zeile.immissionsort())
                && zeit == zeile.zeit()
                && selten == zeile.selten();
    }
}
