package de.pegelrecht.akustik.geometrie;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Areas on the plan, in metres. Cuts leave out the slivers that rounded coordinates make along a shared border. */
public final class Grundriss {
    /** Surveyed coordinates are given to the centimetre. */
    public static final double GENAUIGKEIT = 0.01;

    public static final GeometryFactory FABRIK = new GeometryFactory();

    private Grundriss() {}

    public static Point punkt(Punkt ort) {
        return FABRIK.createPoint(new Coordinate(ort.x(), ort.y()));
    }

    public static Coordinate[] ecken(List<Punkt> punkte) {
        return punkte.stream()
                .map(punkt -> new Coordinate(punkt.x(), punkt.y()))
                .toArray(Coordinate[]::new);
    }

    public static Geometry schnitt(Geometry eine, Geometry andere) {
        return ohneSplitter(OverlayNGRobust.overlay(eine, andere, OverlayNG.INTERSECTION));
    }

    /** What the first area has outside the second. */
    public static Geometry rest(Geometry eine, Geometry andere) {
        return ohneSplitter(OverlayNGRobust.overlay(eine, andere, OverlayNG.DIFFERENCE));
    }

    public static Geometry vereinigung(List<? extends Geometry> flaechen) {
        return OverlayNGRobust.union(new ArrayList<Geometry>(flaechen), FABRIK);
    }

    /** Degrees clockwise from north, from 0 up to but not including 360. */
    public static double richtung(Punkt von, Punkt nach) {
        double grad = Math.toDegrees(Math.atan2(nach.x() - von.x(), nach.y() - von.y()));
        // Rounded, so that a point on a diagonal is at 45° with UTM coordinates too.
        return Math.floorMod(Math.round(grad * 1e6), 360_000_000L) / 1e6;
    }

    public static List<Polygon> polygone(Geometry geometrie) {
        List<Polygon> polygone = new ArrayList<>();
        geometrie.apply((GeometryFilter) teil -> {
            if (teil instanceof Polygon polygon && !polygon.isEmpty()) {
                polygone.add(polygon);
            }
        });
        return polygone;
    }

    /** Area over perimeter is half of a strip's width. */
    private static Geometry ohneSplitter(Geometry geometrie) {
        return FABRIK.createMultiPolygon(polygone(geometrie).stream()
                .filter(polygon -> polygon.getArea() > GENAUIGKEIT * polygon.getLength())
                .toArray(Polygon[]::new));
    }
}
