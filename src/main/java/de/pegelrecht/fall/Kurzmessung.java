package de.pegelrecht.fall;

import de.pegelrecht.fall.format.Embedded;
import org.jspecify.annotations.Nullable;

/** A short measurement that stands for a source's level while it runs. With only one place it need not name it. */
public record Kurzmessung(
        @Embedded Aufzeichnung aufzeichnung,
        @Nullable String immissionsort,
        @Nullable Boolean impulshaltig) {
    boolean giltAn(String ort) {
        return immissionsort == null || immissionsort.equals(ort);
    }
}
