package de.pegelrecht.werkstatt;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Zeit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The row that a step speaks of. Without a name it is that of the only, or first, place. */
public record Zeilenwahl(@Nullable String name, @Nullable Zeit zeit, Groesse groesse, boolean selten) {
    Optional<Pruefung> in(Ergebnis ergebnis) {
        return ergebnis.pruefungen().stream()
                .filter(zeile -> name == null || name.equals(zeile.immissionsort()) || name.equals(zeile.vorgang()))
                .filter(zeile -> zeile.zeit() == zeit && zeile.groesse() == groesse && zeile.selten() == selten)
                .findFirst();
    }
}
