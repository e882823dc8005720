package de.pegelrecht.input.geo.building;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.precision.GeometryPrecisionReducer;

/**
 * A building, a part of one or a wall from a file, in the coordinates of the case.
 *
 * @param id empty if only its attributes can tell
 * @param number its position in the file, from 1
 * @param base the absolute height of its foot; NaN unless the geometry has it
 * @param top that of its flat roof or its lowest eaves; NaN likewise
 */
public record MapObject(
        String id, long number, Geometry plan, double base, double top, Map<String, String> attributes) {

    /** Whether sound is stopped by it. The codes are those of the Länder's cadastre (ALKIS). */
    public enum Kind {
        SOLID,
        CANOPY,
        /** A bridge, or something under the ground. */
        NOT_ON_THE_GROUND
    }

    private static final Pattern CANOPY = Pattern.compile("(?iu)51009_161[01]|(ü|ue)berdachung|carport");
    private static final Pattern NOT_ON_THE_GROUND =
            Pattern.compile("(?iu)31001_2465|53001_18\\d\\d|tiefgarage|unter der erdoberfl(ä|ae)che");

    static MapObject flat(long number, Geometry plan, Map<String, String> attributes) {
        return new MapObject("", number, plan, Double.NaN, Double.NaN, attributes);
    }

    /** The names of the columns are free, so any of them may hold the code. */
    public Kind kind() {
        if (attributes.values().stream().anyMatch(CANOPY.asMatchPredicate())) {
            return Kind.CANOPY;
        }
        return attributes.values().stream().anyMatch(NOT_ON_THE_GROUND.asMatchPredicate())
                ? Kind.NOT_ON_THE_GROUND
                : Kind.SOLID;
    }

    /** Its valid polygons, or its lines, to the millimetre. */
    public List<Geometry> pieces() {
        Geometry rounded = GeometryPrecisionReducer.reduce(GeometryFixer.fix(plan), new PrecisionModel(1000));
        return IntStream.range(0, rounded.getNumGeometries())
                .mapToObj(rounded::getGeometryN)
                .filter(piece -> !piece.isEmpty() && (piece instanceof Polygon || piece instanceof LineString))
                .toList();
    }
}
