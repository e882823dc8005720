package de.pegelrecht.akustik.emission;

import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.geometrie.Teilstueck;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;

/**
 * Where a source radiates: evenly, from a point, a line or a level area.
 *
 * @param mass 1 for a point, else its metres or square metres
 */
public record Quellform(List<Teilstueck> stuecke, double mass) {
    private static Quellform aus(Stream<Teilstueck> alle) {
        List<Teilstueck> stuecke = alle.filter(stueck -> stueck.mass() > 0).toList();
        return new Quellform(
                stuecke, stuecke.stream().mapToDouble(Teilstueck::mass).sum());
    }

    public static Quellform punkt(Raumpunkt lage) {
        return aus(Stream.of(new Teilstueck(List.of(lage))));
    }

    public static Quellform linie(List<Raumpunkt> punkte) {
        return aus(IntStream.range(1, punkte.size())
                .mapToObj(i -> new Teilstueck(List.of(punkte.get(i - 1), punkte.get(i)))));
    }

    public static Quellform flaeche(Polygon umriss, double hoehe) {
        Geometry dreiecke = ConstrainedDelaunayTriangulator.triangulate(umriss);
        return aus(IntStream.range(0, dreiecke.getNumGeometries())
                .mapToObj(i -> new Teilstueck(Stream.of(dreiecke.getGeometryN(i).getCoordinates())
                        .limit(3)
                        .map(ecke -> new Raumpunkt(ecke.x, ecke.y, hoehe))
                        .toList())));
    }

    public Raumpunkt naechster(Raumpunkt ort) {
        Raumpunkt bester = stuecke.get(0).naechster(ort);
        for (int i = 1; i < stuecke.size(); i++) {
            Raumpunkt einer = stuecke.get(i).naechster(ort);
            bester = einer.abstand(ort) < bester.abstand(ort) ? einer : bester;
        }
        return bester;
    }

    /** The same, laid on the ground. */
    public Quellform imGrundriss() {
        return verschoben(ecke -> new Raumpunkt(ecke.x(), ecke.y(), 0));
    }

    Quellform verschoben(UnaryOperator<Raumpunkt> ziel) {
        return aus(stuecke.stream()
                .map(stueck -> new Teilstueck(stueck.ecken().stream().map(ziel).toList())));
    }

    public boolean ausgedehnt() {
        return stuecke.get(0).anzahl() > 1;
    }
}
