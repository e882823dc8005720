package de.pegelrecht.fall;

import de.pegelrecht.fall.form.Stimmig;
import org.jspecify.annotations.Nullable;

/**
 * The days of rare events.
 *
 * @param zugelassen the authority's decision on them, once it is made
 */
public record SelteneEreignisse(
        @Nullable Termine termine,
        @Nullable Termine andereAnlagen,
        @Nullable Boolean zugelassen) implements Stimmig {

    @Override
    public void pruefe(Einwaende einwaende) {
        if (termine != null && termine.tageImJahr() == 0) {
            einwaende.melde(
                    "termine",
                    "Ein seltenes Ereignis findet an mindestens einem Tag statt. Nennen Sie die Zahl der Tage oder"
                            + " die Daten, oder streichen Sie „termine“.");
        }
    }
}
