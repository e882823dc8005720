package de.pegelrecht.akustik.ausbreitung;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * One straight side of an obstacle.
 *
 * @param aussen for a building the side that faces the open; a free-standing wall has two such sides
 * @param danach the corner after {@code bis}; null where the obstacle ends there
 * @param anfang the obstacle begins at {@code von}
 */
record Wand(
        Hindernis hindernis,
        Raumpunkt von,
        Raumpunkt bis,
        Halbebene aussen,
        @Nullable Raumpunkt danach,
        boolean anfang) {
    static final double RAND = Hindernis.RAND;

    static List<Wand> von(Hindernis hindernis) {
        // Points in the middle of a straight side would make it count as several small reflectors.
        Geometry grundriss = TopologyPreservingSimplifier.simplify(hindernis.grundriss(), RAND);
        List<Wand> waende = new ArrayList<>();
        if (grundriss instanceof Polygon polygon) {
            for (int ring = 0; ring <= polygon.getNumInteriorRing(); ring++) {
                LinearRing linie = ring == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(ring - 1);
                boolean aussenLinks = Orientation.isCCW(linie.getCoordinates()) == (ring > 0);
                entlang(aussenLinks ? linie : linie.reverse(), hindernis, waende);
            }
        } else {
            entlang((LineString) grundriss, hindernis, waende);
        }
        return waende;
    }

    private static void entlang(LineString linie, Hindernis hindernis, List<Wand> waende) {
        List<Raumpunkt> ecken = Stream.of(CoordinateArrays.removeRepeatedPoints(linie.getCoordinates()))
                .map(ecke -> new Raumpunkt(ecke.x, ecke.y, hindernis.hoehe()))
                .toList();
        for (int i = 1; i < ecken.size(); i++) {
            Raumpunkt danach = i + 1 < ecken.size() ? ecken.get(i + 1) : linie.isClosed() ? ecken.get(1) : null;
            waende.add(new Wand(
                    hindernis,
                    ecken.get(i - 1),
                    ecken.get(i),
                    Halbebene.links(ecken.get(i - 1), ecken.get(i)),
                    danach,
                    i == 1 && !linie.isClosed()));
        }
    }

    double laenge() {
        return von.grundrissabstand(bis);
    }

    double grundrissabstand(Raumpunkt punkt) {
        return new Stueck(List.of(von, bis)).naechster(punkt).grundrissabstand(punkt);
    }

    /** The corners past which a shadow falls, seen from a place. */
    void umrissecken(Raumpunkt ort, List<Raumpunkt> ecken) {
        if (anfang) {
            ecken.add(von);
        }
        if (bis.grundrissabstand(ort) > RAND) {
            Halbebene blick = Halbebene.links(ort, bis);
            if (danach == null || blick.tiefe(von) * blick.tiefe(danach) >= 0) {
                ecken.add(bis);
            }
        }
    }
}
