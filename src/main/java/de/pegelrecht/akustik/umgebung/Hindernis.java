package de.pegelrecht.akustik.umgebung;

import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/**
 * A wall along a line, or a building with a flat roof on a polygon.
 *
 * @param oberkante its highest top, absolute; where the points of a wall have a z, that is its top there
 */
public record Hindernis(String id, Geometry grundriss, double oberkante, Reflexionsgrad reflexionsgrad) {
    /** Plans are no more exact: a point this close to a side stands on it, and a narrower gap is none. */
    public static final double RAND = 0.05;

    /** A wall follows the ground in steps of so many metres. */
    private static final double SCHRITT = 1;

    public Hindernis(String id, Geometry grundriss, double oberkante, double reflexionsgrad) {
        this(id, grundriss, oberkante, new Reflexionsgrad(reflexionsgrad));
    }

    /** A wall whose top runs straight between these points, with absolute heights. */
    public static Hindernis wand(String id, List<Raumpunkt> oben, Reflexionsgrad reflexionsgrad) {
        LineString linie = Grundriss.FABRIK.createLineString(oben.stream()
                .map(punkt -> new Coordinate(punkt.x(), punkt.y(), punkt.z()))
                .toArray(Coordinate[]::new));
        return new Hindernis(
                id, linie, oben.stream().mapToDouble(Raumpunkt::z).max().orElseThrow(), reflexionsgrad);
    }

    /**
     * A wall's top follows the ground. A roof lies this high above the building's lowest corner, with which it screens least.
     *
     * @throws Gelaende.Ausserhalb if it stands where the ground is unknown
     */
    public static Hindernis ueberGrund(
            String id, Geometry grundriss, double hoehe, Reflexionsgrad reflexionsgrad, Gelaende gelaende) {
        if (gelaende == Gelaende.EBEN) {
            return new Hindernis(id, grundriss, hoehe, reflexionsgrad);
        }
        List<Raumpunkt> oben = Stream.of(
                        (grundriss instanceof Polygon ? grundriss : Densifier.densify(grundriss, SCHRITT))
                                .getCoordinates())
                .map(ecke -> gelaende.absolut(new Raumpunkt(ecke.x, ecke.y, hoehe)))
                .toList();
        return grundriss instanceof Polygon
                ? new Hindernis(
                        id,
                        grundriss,
                        oben.stream().mapToDouble(Raumpunkt::z).min().orElseThrow(),
                        reflexionsgrad)
                : wand(id, oben, reflexionsgrad);
    }

    public boolean gebaeude() {
        return grundriss instanceof Polygon;
    }
}
