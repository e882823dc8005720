package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.Umriss;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.regelwerk.verkehr.wege.TagUndNacht.Verkehrsmenge;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A source of a marshalling yard: at a point, along a line or spread over an area.
 *
 * @param hoehe of the top of the rail above the ground
 * @param anzahl the events of the whole day and the whole night
 * @param laenge of the way of one event, for a source with a sound power per metre that has no line
 * @param elemente the retarders or brake elements that one wagon passes
 */
public record Rangierquelle(
        String id,
        String art,
        @Nullable Punkt lage,
        @Nullable Linie linie,
        @Nullable Umriss umriss,

        @Nullable @InRange(min = 0, max = 150, unit = Unit.METRE)
        Double hoehe,

        @Nullable Verkehrsmenge anzahl,

        @Nullable @InRange(min = 1, max = 10_000, unit = Unit.METRE)
        Double laenge,

        @Nullable @InRange(min = 1, max = 100_000, unit = Unit.NONE)
        Double elemente,

        boolean gegenQuietschen)
        implements Strecke, SelfChecking {
    @Override
    public Querschnitt querschnitt() {
        return Querschnitt.OHNE;
    }

    /** Null if the case has an error. */
    public @Nullable Geometry grundriss() {
        return lage != null
                ? Grundriss.punkt(lage)
                : linie != null ? linie.grundriss() : umriss != null ? umriss.polygon() : null;
    }

    public String schluessel() {
        return lage != null ? "lage" : linie != null ? "linie" : "umriss";
    }

    /** Those of a point or a line. */
    public List<Punkt> punkte() {
        return lage != null ? List.of(lage) : linie != null ? linie.punkte() : List.of();
    }

    @Override
    public void check(Objections objections) {
        if (Stream.of(lage, linie, umriss).filter(Objects::nonNull).count() != 1
                && Stream.of("lage", "linie", "umriss").allMatch(objections::wasRead)) {
            objections.add(schluessel(), "Eine Rangierquelle braucht genau eines: „lage“, „linie“ oder „umriss“.");
        }
        if (punkte().stream()
                .anyMatch(punkt -> punkt.hoehe() != null
                        && punkt.hoehe() != 0
                        && !punkt.hoehe().equals(hoehe))) {
            objections.add(
                    schluessel(),
                    "Die Höhe der Quelle folgt aus ihrer Art. Nennen Sie nur Ost und Nord, und unter „hoehe“ die Schienenoberkante über dem Boden.");
        }
    }
}
