package de.pegelrecht.fall;

import de.pegelrecht.fall.format.Eingebettet;
import org.jspecify.annotations.Nullable;

/** A short measurement that stands for a source's level while it runs. With only one place it need not name it. */
public record Kurzmessung(
        @Eingebettet Aufzeichnung aufzeichnung,
        @Nullable String immissionsort,
        @Nullable Boolean impulshaltig) {
    boolean giltAn(String ort) {
        return immissionsort == null || immissionsort.equals(ort);
    }
}
