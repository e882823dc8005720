package de.pegelrecht.regelwerk.pruefung.zeile;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.fakten.AngegebenerPegel;
import de.pegelrecht.fakten.Grund;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Pruefpunkt;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A row of the result, with what the next steps need beyond its figures.
 *
 * @param eigen the own level after any deduction, unrounded; NaN if there is none
 * @param spielraum see {@link Spielraum#von}
 * @param vollstaendig no input of the level is missing
 * @param abgleich the stated level and the recomputations, if the case states a level beside its data
 */
public record EntschiedeneZeile(
        Pruefpunkt punkt,
        Pruefung pruefung,
        double eigen,
        double spielraum,
        boolean vollstaendig,
        Optional<Zeilenfakten> abgleich) {

    public static EntschiedeneZeile von(Zeilenfakten zeile, Pruefung pruefung, Grund grund, double schritt) {
        return new EntschiedeneZeile(
                zeile.punkt(),
                pruefung,
                zeile.eigen(),
                bestanden(grund.urteil()) ? Spielraum.von(grund, zeile, schritt) : Double.NaN,
                !zeile.hat(Luecke.class),
                Optional.of(zeile).filter(eine -> eine.hat(AngegebenerPegel.class)));
    }

    public static boolean bestanden(Urteil urteil) {
        return urteil == Urteil.ERFUELLT || urteil == Urteil.BEDINGT_ERFUELLT;
    }

    public EntschiedeneZeile ohneSpielraum() {
        return new EntschiedeneZeile(punkt, pruefung, eigen, Double.NaN, vollstaendig, abgleich);
    }

    public Urteil urteil() {
        return pruefung.ergebnis();
    }

    /** The row is about the installation's rating level. */
    public boolean mittelwert() {
        return punkt.groesse() == Groesse.BEURTEILUNGSPEGEL || punkt.groesse() == Groesse.KONTINGENT;
    }

    /** By how much the compared level, with the Vorbelastung where it is known, lies above the limit. */
    public double ueberschreitung() {
        BigDecimal gesamt = pruefung.vergleichspegelGesamt();
        return ueber(gesamt == null ? pruefung.vergleichspegel() : gesamt);
    }

    public double eigeneUeberschreitung() {
        return ueber(pruefung.vergleichspegel());
    }

    /** The row does not pass, and a lower level of the installation is what it lacks. */
    public boolean zuLaut() {
        return pruefung.pegel() != null
                && punkt.groesse() != Groesse.TIEFFREQUENT
                && punkt.groesse() != Groesse.VERKEHR
                && (urteil() == Urteil.NICHT_ERFUELLT
                        || ((urteil() == Urteil.ERMESSEN || urteil() == Urteil.OFFEN) && ueberschreitung() > 0));
    }

    private double ueber(@Nullable BigDecimal pegel) {
        BigDecimal richtwert = pruefung.richtwert();
        return pegel == null || richtwert == null
                ? 0
                : pegel.subtract(richtwert).doubleValue();
    }
}
