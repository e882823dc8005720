package de.pegelrecht.akustik.gelaende;

import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.geometrie.Zellenindex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.tinfour.common.IConstraint;
import org.tinfour.common.LinearConstraint;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;

/** The ground between lines and spot heights, in triangles that have the lines as edges. It ends at their convex hull. */
public final class Dreiecksnetz implements Gelaende {
    private record Dreieck(Raumpunkt a, Raumpunkt b, Raumpunkt c) {
        /** NaN outside. */
        double hoehe(Raumpunkt punkt) {
            double zuA = Halbebene.links(b, c).tiefe(punkt);
            double zuB = Halbebene.links(c, a).tiefe(punkt);
            double zuC = Halbebene.links(a, b).tiefe(punkt);
            if (Math.min(zuA, Math.min(zuB, zuC)) < -Raumpunkt.RAND) {
                return Double.NaN;
            }
            double gewichtA = Math.max(0, zuA) * b.grundrissabstand(c);
            double gewichtB = Math.max(0, zuB) * c.grundrissabstand(a);
            double gewichtC = Math.max(0, zuC) * a.grundrissabstand(b);
            return (gewichtA * a.z() + gewichtB * b.z() + gewichtC * c.z()) / (gewichtA + gewichtB + gewichtC);
        }
    }

    private record Kante(Raumpunkt von, Raumpunkt bis) {}

    private final Zellenindex<Dreieck> dreiecke;
    private final Zellenindex<Kante> kanten;

    /**
     * Lines must not cross, and points on one spot must have one height. If all lie on a straight line, the ground is
     * unknown everywhere.
     */
    public Dreiecksnetz(List<List<Raumpunkt>> linien, List<Raumpunkt> punkte) {
        List<Raumpunkt> alle = Stream.concat(linien.stream().flatMap(List::stream), punkte.stream())
                .distinct()
                .toList();
        // The triangulation's tolerances are not made for coordinates in the millions.
        Raumpunkt ursprung = alle.get(0);
        Map<Raumpunkt, Vertex> ecken = new LinkedHashMap<>();
        alle.forEach(
                punkt -> ecken.put(punkt, new Vertex(punkt.x() - ursprung.x(), punkt.y() - ursprung.y(), punkt.z())));
        Function<Vertex, Raumpunkt> zurueck =
                ecke -> new Raumpunkt(ecke.getX() + ursprung.x(), ecke.getY() + ursprung.y(), ecke.getZ());
        IncrementalTin netz = new IncrementalTin(1);
        List<Dreieck> flaechen = new ArrayList<>();
        List<Kante> seiten = new ArrayList<>();
        if (netz.add(new ArrayList<>(ecken.values()), null)) {
            netz.addConstraints(
                    linien.stream()
                            .<IConstraint>map(linie -> new LinearConstraint(
                                    linie.stream().map(ecken::get).toList()))
                            .toList(),
                    false);
            netz.triangles()
                    .forEach(eines -> flaechen.add(new Dreieck(
                            zurueck.apply(eines.getVertexA()),
                            zurueck.apply(eines.getVertexB()),
                            zurueck.apply(eines.getVertexC()))));
            netz.getEdges().stream()
                    .filter(kante -> kante.getA() != null && kante.getB() != null)
                    .forEach(kante -> seiten.add(new Kante(zurueck.apply(kante.getA()), zurueck.apply(kante.getB()))));
        }
        dreiecke = new Zellenindex<>(flaechen, eines -> huelle(eines.a(), eines.b(), eines.c()));
        kanten = new Zellenindex<>(seiten, kante -> huelle(kante.von(), kante.bis()));
    }

    @Override
    public double hoehe(double x, double y) {
        Raumpunkt punkt = new Raumpunkt(x, y, 0);
        for (Dreieck dreieck : dreiecke.bei(x, y)) {
            double hoehe = dreieck.hoehe(punkt);
            if (!Double.isNaN(hoehe)) {
                return hoehe;
            }
        }
        return Double.NaN;
    }

    @Override
    public void schneide(Raumpunkt von, Raumpunkt nach, Schnitt ziel) {
        double laenge = von.grundrissabstand(nach);
        Halbebene strecke = Halbebene.links(von, nach);
        Map<Double, Double> knicke = new TreeMap<>();
        Zellenindex<Kante>.Lauf lauf = kanten.entlang(strecke, laenge);
        do {
            for (Kante kante : kanten.jeSchritt().get(lauf.schritt())) {
                double vorn = strecke.tiefe(kante.von());
                double hinten = strecke.tiefe(kante.bis());
                if ((vorn > 0) != (hinten > 0) || (vorn < 0) != (hinten < 0)) {
                    Raumpunkt punkt = kante.von().richtung(kante.bis(), vorn / (vorn - hinten));
                    double anteil = strecke.weg(punkt) / laenge;
                    if (anteil > 0 && anteil < 1) {
                        knicke.put(anteil, punkt.z());
                    }
                }
            }
        } while (lauf.weiter());
        knicke.forEach(ziel::nimm);
    }

    private static Envelope huelle(Raumpunkt... punkte) {
        Envelope huelle = new Envelope();
        Stream.of(punkte).forEach(punkt -> huelle.expandToInclude(punkt.x(), punkt.y()));
        return huelle;
    }
}
