package de.pegelrecht.regelwerk.talaerm;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.fakten.Antwort;
import de.pegelrecht.regelwerk.talaerm.fakten.Prognoseverzicht;
import org.jspecify.annotations.Nullable;

/** What experience with comparable installations says, in place of a prognosis, and the authority's finding on it. */
public record Vergleichsangaben(
        String vergleichbareAnlagen,
        @Nullable String konstruktion,
        @Nullable String schallleistung,
        @Nullable String betriebszeiten,
        @Nullable String abschirmung,
        @Nullable String abstandUndGebiet,
        @Nullable Boolean schutzZuErwarten) {
    Prognoseverzicht fakt(boolean ohnePegel) {
        return new Prognoseverzicht(
                vergleichbareAnlagen,
                text(konstruktion),
                text(schallleistung),
                text(betriebszeiten),
                text(abschirmung),
                text(abstandUndGebiet),
                Antwort.von(schutzZuErwarten),
                ohnePegel);
    }

    private static String text(@Nullable String angabe) {
        return requireNonNullElse(angabe, "").strip();
    }
}
