package de.pegelrecht.input.geo.building;

import de.pegelrecht.akustik.geometrie.Grundriss;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The faces of a building or a part of one in CityGML, and the upright prism that stands for them. */
final class BuildingShell {
    /** In metres: a face within this of the lowest point is the floor. */
    private static final double LEVEL = 0.05;

    /** A face is a wall if its plan is less than this share of its area. */
    private static final double UPRIGHT = 0.1;

    /** The levels of detail, the most useful first. */
    private static final List<Integer> PREFERRED = List.of(2, 1, 3, 4, 0);

    /** {@code surface} is the name of its element, such as RoofSurface, or empty. The first ring is the outer one. */
    record Face(int lod, String surface, List<Coordinate[]> rings) {
        DoubleSummaryStatistics heights() {
            return Stream.of(rings.get(0)).mapToDouble(Coordinate::getZ).summaryStatistics();
        }

        boolean upright() {
            double plan = area(corner -> new Coordinate(corner.x, corner.y));
            double side = Math.hypot(
                    area(corner -> new Coordinate(corner.x, corner.z)),
                    area(corner -> new Coordinate(corner.y, corner.z)));
            return plan < 1e-4 || plan < UPRIGHT * side;
        }

        private double area(UnaryOperator<Coordinate> view) {
            CoordinateList ring =
                    new CoordinateList(Stream.of(rings.get(0)).map(view).toArray(Coordinate[]::new));
            ring.closeRing();
            return Area.ofRing(ring.toCoordinateArray());
        }
    }

    private final List<Face> faces = new ArrayList<>();
    private final Envelope box = new Envelope();

    void add(Face face) {
        faces.add(face);
        Stream.of(face.rings().get(0)).forEach(box::expandToInclude);
    }

    Envelope box() {
        return box;
    }

    /** Whether it is more than a plan. */
    boolean hasBody() {
        return faces.stream().anyMatch(face -> face.lod() > 0);
    }

    /** The prism ends at the lowest eaves, so that it never screens more than the house. */
    MapObject prism(String id, long number, Map<String, String> attributes) {
        int lod = faces.stream()
                .map(Face::lod)
                .min(Comparator.comparing(PREFERRED::indexOf))
                .orElseThrow();
        List<Face> lying = faces.stream()
                .filter(face -> face.lod() == lod && !face.upright())
                .toList();
        double base = faces.stream()
                .filter(face -> face.lod() == lod)
                .mapToDouble(face -> face.heights().getMin())
                .min()
                .orElseThrow();
        List<Face> floors = named(lying, "GroundSurface", face -> face.heights().getMax() <= base + LEVEL);
        List<Face> roofs =
                named(lying, "RoofSurface", face -> face.heights().getMax() > base + LEVEL && !floors.contains(face));
        double top = lod == 0
                ? Double.NaN
                : roofs.stream()
                        .mapToDouble(face -> face.heights().getMin())
                        .min()
                        .orElse(Double.NaN);
        List<Geometry> areas = (floors.isEmpty() ? lying : floors)
                .stream().map(face -> Rings.area(face.rings())).toList();
        Geometry plan = areas.isEmpty() ? Grundriss.FABRIK.createPolygon() : OverlayNGRobust.union(areas);
        return new MapObject(id, number, plan, base, top, attributes);
    }

    /** Those that the file calls so, or else those that look so. */
    private static List<Face> named(List<Face> faces, String surface, Predicate<Face> looksSo) {
        List<Face> named =
                faces.stream().filter(face -> face.surface().equals(surface)).toList();
        return named.isEmpty() ? faces.stream().filter(looksSo).toList() : named;
    }
}
