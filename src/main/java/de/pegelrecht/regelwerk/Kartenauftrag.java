package de.pegelrecht.regelwerk;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Gebiet;
import de.pegelrecht.fall.Immissionsort;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Which map is wanted. What is null gets a default that fits the case. */
public record Kartenauftrag(
        @Nullable Zeit zeit,
        @Nullable Gebiet gebiet,
        @Nullable Double hoehe,
        @Nullable Double raster,
        @Nullable Envelope ausschnitt,
        boolean selten) {
    /** The same, with what it leaves open taken from a place and time. */
    public Kartenauftrag sonstWie(Immissionsort ort, Zeit dann) {
        Double ortshoehe = ort.lage() == null ? null : ort.lage().hoehe();
        return new Kartenauftrag(
                requireNonNullElse(zeit, dann),
                requireNonNullElse(gebiet, requireNonNullElse(ort.schutzWie(), ort.gebiet())),
                hoehe == null ? ortshoehe : hoehe,
                raster,
                ausschnitt,
                selten);
    }
}
