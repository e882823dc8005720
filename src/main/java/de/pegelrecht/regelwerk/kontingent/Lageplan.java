package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.akustik.daempfung.Flaechenintegral;
import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** How the Immissionsorte lie to the Teilflächen and the sectors. For a place without a position nothing is known. */
public final class Lageplan {
    private final @Nullable Sektoren sektoren;

    public Lageplan(KontingentFall fall) {
        sektoren = fall.sektoren();
    }

    /** ΔL of a whole Teilfläche. */
    public OptionalDouble abstandsmass(Teilflaeche teilflaeche, Kontingentort ort) {
        return abstandsmass(teilflaeche.umriss().polygon(), ort);
    }

    OptionalDouble abstandsmass(Geometry flaeche, Kontingentort ort) {
        Punkt lage = ort.lage();
        return lage == null ? OptionalDouble.empty() : OptionalDouble.of(Flaechenintegral.abstandsmass(flaeche, lage));
    }

    /** The entries that cover the place; at most one of them applies to any one Teilfläche. */
    public List<Sektor> sektoren(Kontingentort ort) {
        OptionalDouble richtung = richtung(ort);
        return alleSektoren().stream()
                .filter(sektor -> richtung.isPresent() && sektor.umfasst(richtung.getAsDouble()))
                .toList();
    }

    List<Sektor> alleSektoren() {
        return sektoren == null ? List.of() : sektoren.liste();
    }

    /** Seen from the sectors' reference point. */
    OptionalDouble richtung(Kontingentort ort) {
        Punkt lage = ort.lage();
        return sektoren == null || lage == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Grundriss.richtung(sektoren.bezugspunkt(), lage));
    }
}
