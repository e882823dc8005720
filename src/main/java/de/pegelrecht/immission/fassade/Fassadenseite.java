package de.pegelrecht.immission.fassade;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.umgebung.Hindernis;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** The line before one straight side of a building on which windows are judged. Positions count in metres from its start. */
record Fassadenseite(Hindernis gebaeude, LineSegment linie, String richtung) {
    private static final List<String> RICHTUNGEN =
            List.of("Nord", "Nordost", "Ost", "Südost", "Süd", "Südwest", "West", "Nordwest");

    /** All sides, those round a courtyard too. */
    static List<Fassadenseite> von(Hindernis gebaeude, double abstand, double rand) {
        // In normal form the building lies to the right of every ring.
        Geometry umriss = TopologyPreservingSimplifier.simplify(gebaeude.grundriss(), Grundriss.GENAUIGKEIT)
                .norm()
                .getBoundary();
        List<Fassadenseite> seiten = new ArrayList<>();
        for (int ring = 0; ring < umriss.getNumGeometries(); ring++) {
            Coordinate[] ecken = umriss.getGeometryN(ring).getCoordinates();
            for (int i = 1; i < ecken.length; i++) {
                LineSegment wand = new LineSegment(ecken[i - 1], ecken[i]);
                if (wand.getLength() > Hindernis.RAND) {
                    // Even the shortest side keeps a direction.
                    double anteil = Math.min(0.49, rand / wand.getLength());
                    seiten.add(new Fassadenseite(
                            gebaeude,
                            new LineSegment(
                                    wand.pointAlongOffset(anteil, abstand), wand.pointAlongOffset(1 - anteil, abstand)),
                            RICHTUNGEN.get(
                                    Math.floorMod(Math.round(-Math.toDegrees(wand.angle()) / 45), RICHTUNGEN.size()))));
                }
            }
        }
        return seiten;
    }

    double laenge() {
        return linie.getLength();
    }

    /** To the centimetre, so that the reported point gives the reported level. */
    Punkt bei(double stelle, double hoehe) {
        Coordinate ort = linie.pointAlong(stelle / laenge());
        return new Punkt(Math.round(ort.x * 100) / 100.0, Math.round(ort.y * 100) / 100.0, hoehe);
    }

    /** The position nearest to a point. */
    double stelle(Coordinate punkt) {
        return linie.segmentFraction(punkt) * laenge();
    }

    Geometry grundriss() {
        return linie.toGeometry(Grundriss.FABRIK);
    }
}
