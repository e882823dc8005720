package de.pegelrecht.fall;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fall.format.SelfChecking;
import org.jspecify.annotations.Nullable;

/** What every regulation knows of the place where noise is judged; {@code nutzung} is the only time at which it is used. */
public record Immissionsort(
        String id,
        Gebiet gebiet,
        @Nullable Gebiet schutzWie,
        @Nullable Zeit nutzung,
        @Nullable Punkt lage) {

    /** Most regulations know no place that is used only at night. */
    public static void pruefeNurTags(@Nullable Zeit nutzung, SelfChecking.Objections objections) {
        if (nutzung != null && nutzung != Zeit.TAG) {
            objections.add(
                    "nutzung",
                    "Möglich ist hier nur „tag“, für einen Ort, der nachts nicht genutzt wird. Sonst lassen Sie die Angabe weg.");
        }
    }

    public void skizziere(Lageskizze skizze) {
        skizze.nimm(Lageskizze.Art.IMMISSIONSORT, id, lage == null ? null : Grundriss.punkt(lage));
    }

    /** The same place somewhere else. */
    public Immissionsort bei(Punkt andere) {
        return new Immissionsort(id, gebiet, schutzWie, nutzung, andere);
    }
}
