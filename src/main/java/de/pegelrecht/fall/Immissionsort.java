package de.pegelrecht.fall;

import de.pegelrecht.akte.Lageskizze;
import de.pegelrecht.akustik.Grundriss;
import de.pegelrecht.akustik.Punkt;
import org.jspecify.annotations.Nullable;

/** What every regulation knows of the place where noise is judged. */
public record Immissionsort(
        String id,
        Gebiet gebiet,
        @Nullable Gebiet schutzWie,
        @Nullable Punkt lage) {
    public void skizziere(Lageskizze skizze) {
        skizze.nimm(Lageskizze.Art.IMMISSIONSORT, id, lage == null ? null : Grundriss.punkt(lage));
    }
}
