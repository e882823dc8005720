package de.pegelrecht.input.geo.building;

import de.pegelrecht.akustik.geometrie.Grundriss;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Makes areas of the rings in a file, which may be open, cross themselves or run either way. */
final class Rings {
    private Rings() {}

    /** A ring that lies within the area of the larger ones is a hole. */
    static Geometry area(List<Coordinate[]> rings) {
        List<Geometry> bySize = rings.stream()
                .map(Rings::inside)
                .sorted(Comparator.comparingDouble(Geometry::getArea).reversed())
                .toList();
        Geometry area = Grundriss.FABRIK.createPolygon();
        for (Geometry ring : bySize) {
            if (area.isEmpty()) {
                area = ring;
            } else if (!ring.isEmpty()) {
                area = OverlayNGRobust.overlay(area, ring, area.covers(ring) ? OverlayNG.DIFFERENCE : OverlayNG.UNION);
            }
        }
        return area;
    }

    private static Geometry inside(Coordinate[] ring) {
        CoordinateList corners = new CoordinateList();
        Stream.of(ring).forEach(corner -> corners.add(new Coordinate(corner.x, corner.y), false));
        corners.closeRing();
        return corners.size() < 4
                ? Grundriss.FABRIK.createPolygon()
                : GeometryFixer.fix(Grundriss.FABRIK.createPolygon(corners.toCoordinateArray()));
    }
}
