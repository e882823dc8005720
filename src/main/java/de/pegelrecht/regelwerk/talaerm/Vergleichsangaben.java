package de.pegelrecht.regelwerk.talaerm;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.fakten.Antwort;
import de.pegelrecht.fall.format.AffirmativeText;
import de.pegelrecht.regelwerk.talaerm.fakten.Prognoseverzicht;
import de.pegelrecht.text.German;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What experience with comparable installations says, in place of a prognosis, and the authority's finding on it. */
public record Vergleichsangaben(
        @AffirmativeText String vergleichbareAnlagen,
        @AffirmativeText @Nullable String konstruktion,
        @AffirmativeText @Nullable String schallleistung,
        @AffirmativeText @Nullable String betriebszeiten,
        @AffirmativeText(noneCounts = true) @Nullable String abschirmung,
        @AffirmativeText @Nullable String abstandUndGebiet,
        @Nullable Boolean schutzZuErwarten) {
    Prognoseverzicht fakt(List<String> zuPruefendes) {
        return new Prognoseverzicht(
                vergleichbareAnlagen,
                text(konstruktion),
                text(schallleistung),
                text(betriebszeiten),
                text(abschirmung),
                text(abstandUndGebiet),
                Antwort.von(schutzZuErwarten),
                String.join(", ", zuPruefendes.stream().map(German::quote).toList()));
    }

    private static String text(@Nullable String angabe) {
        return requireNonNullElse(angabe, "").strip();
    }
}
