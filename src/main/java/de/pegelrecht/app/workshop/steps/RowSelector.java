package de.pegelrecht.app.workshop.steps;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.text.German;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The row that a step speaks of. Without a name it is that of the only, or first, place. */
public record RowSelector(@Nullable String name, @Nullable Zeit zeit, Groesse groesse, boolean selten) {
    /** Fails the step if there is no such row. */
    Pruefung in(Ergebnis ergebnis) {
        return find(ergebnis)
                .orElseThrow(() -> new AssertionError(
                        "Erwartet: diese Prüfung, erhalten: keine solche. Der Fall hat das Gesamtergebnis "
                                + German.quote(ergebnis.ergebnis().text()) + "."));
    }

    Optional<Pruefung> find(Ergebnis ergebnis) {
        return ergebnis.pruefungen().stream()
                .filter(row -> name == null || name.equals(row.immissionsort()) || name.equals(row.vorgang()))
                .filter(row -> row.zeit() == zeit && row.groesse() == groesse && row.selten() == selten)
                .findFirst();
    }
}
