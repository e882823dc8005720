package de.pegelrecht.fall;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.text.German;
import java.util.List;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** An area on the plan, possibly with holes. Made by {@link #aus}, its polygon is valid. */
public record Umriss(Polygon polygon) {
    /** The rings make no area. The message gives cause and remedy. */
    public static final class Ungueltig extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        Ungueltig(String meldung) {
            super(meldung);
        }
    }

    /**
     * The first ring is the outline, the others are holes. Each may be open or closed, and run either way.
     *
     * @throws Ungueltig if they make no area
     */
    public static Umriss aus(List<List<Punkt>> ringe) {
        List<LinearRing> linien = ringe.stream().map(Umriss::ring).toList();
        if (Koordinaten.wieGrad(ringe.get(0))) {
            throw new Ungueltig(Koordinaten.IN_GRAD);
        }
        Polygon polygon = Grundriss.FABRIK.createPolygon(
                linien.get(0), linien.stream().skip(1).toArray(LinearRing[]::new));
        TopologyValidationError fehler = new IsValidOp(polygon).getValidationError();
        if (fehler != null) {
            throw new Ungueltig(meldung(fehler, ringe.size() > 1));
        }
        return new Umriss(polygon);
    }

    private static LinearRing ring(List<Punkt> punkte) {
        CoordinateList ecken = new CoordinateList(Grundriss.ecken(punkte));
        if (ecken.stream().distinct().count() < 3) {
            throw new Ungueltig(
                    "Ein Umriss braucht mindestens drei verschiedene Eckpunkte, zum Beispiel [[0, 0], [100, 0], [100, 50]].");
        }
        ecken.closeRing();
        return Grundriss.FABRIK.createLinearRing(ecken.toCoordinateArray());
    }

    private static String meldung(TopologyValidationError fehler, boolean mitLoechern) {
        String wo = " bei (" + German.number(fehler.getCoordinate().x) + "; " + German.number(fehler.getCoordinate().y)
                + ")";
        return switch (fehler.getErrorType()) {
            case TopologyValidationError.HOLE_OUTSIDE_SHELL, TopologyValidationError.NESTED_HOLES ->
                "Das Loch" + wo
                        + " liegt nicht in der Fläche. Der erste Ring ist der Umriss, jeder weitere ein Loch darin; getrennte Flächen brauchen eigene Einträge.";
            case TopologyValidationError.DISCONNECTED_INTERIOR ->
                "Ein Loch zerteilt die Fläche" + wo + ". Geben Sie die Teile als eigene Einträge an.";
            default ->
                "Der Umriss kreuzt oder berührt sich selbst" + (mitLoechern ? " oder ein Loch" : "") + wo
                        + ". Nennen Sie die Eckpunkte in der Reihenfolge, in der man die Fläche umrundet.";
        };
    }
}
