package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.Umriss;
import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Einheit;
import de.pegelrecht.fall.format.Stimmig;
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

        @Nullable @Bereich(von = 0, bis = 150, einheit = Einheit.METER)
        Double hoehe,

        @Nullable Verkehrsmenge anzahl,

        @Nullable @Bereich(von = 1, bis = 10_000, einheit = Einheit.METER)
        Double laenge,

        @Nullable @Bereich(von = 1, bis = 100_000, einheit = Einheit.OHNE)
        Double elemente,

        boolean gegenQuietschen)
        implements Strecke, Stimmig {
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
    public void pruefe(Einwaende einwaende) {
        if (Stream.of(lage, linie, umriss).filter(Objects::nonNull).count() != 1
                && Stream.of("lage", "linie", "umriss").allMatch(einwaende::gelesen)) {
            einwaende.melde(schluessel(), "Eine Rangierquelle braucht genau eines: „lage“, „linie“ oder „umriss“.");
        }
        if (punkte().stream()
                .anyMatch(punkt -> punkt.hoehe() != null
                        && punkt.hoehe() != 0
                        && !punkt.hoehe().equals(hoehe))) {
            einwaende.melde(
                    schluessel(),
                    "Die Höhe der Quelle folgt aus ihrer Art. Nennen Sie nur Ost und Nord, und unter „hoehe“ die Schienenoberkante über dem Boden.");
        }
    }
}
