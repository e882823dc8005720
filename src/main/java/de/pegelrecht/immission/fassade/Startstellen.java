package de.pegelrecht.immission.fassade;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.umgebung.Hindernis;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Where a search along a side starts: on an even grid, and wherever a loud spot could hide between its points. */
final class Startstellen {
    /** Beyond so many gaps of the grid, the maximum before a source is too broad to be missed. */
    private static final double NAHE = 3;

    private record Schatten(double von, double bis, double oberkante) {}

    private final Fassadenseite seite;
    private final double abstand;
    private final Function<Envelope, List<Hindernis>> hindernisse;
    private final NavigableSet<Double> stellen = new TreeSet<>();

    private Startstellen(Fassadenseite seite, double abstand, Function<Envelope, List<Hindernis>> hindernisse) {
        this.seite = seite;
        this.abstand = abstand;
        this.hindernisse = hindernisse;
    }

    /** In ascending order. {@code hindernisse} gives at least those in a box. */
    static List<Double> an(
            Fassadenseite seite,
            double abstand,
            List<Geometry> quellen,
            Function<Envelope, List<Hindernis>> hindernisse) {
        Startstellen neu = new Startstellen(seite, abstand, hindernisse);
        int teile = (int) Math.max(2, Math.ceil(seite.laenge() / abstand));
        IntStream.rangeClosed(0, teile).forEach(i -> neu.nimm(seite.laenge() * i / teile));
        neu.zwischenAnbauten();
        for (Geometry quelle : quellen) {
            neu.gegenueber(quelle);
            if (quelle.getDimension() == 0) {
                neu.hinterLuecken(quelle.getCoordinate());
            }
        }
        return List.copyOf(neu.stellen);
    }

    private void nimm(double stelle) {
        if (stellen.subSet(stelle - Grundriss.GENAUIGKEIT, stelle + Grundriss.GENAUIGKEIT)
                .isEmpty()) {
            stellen.add(stelle);
        }
    }

    /** Neighbours may leave only a short stretch free. */
    private void zwischenAnbauten() {
        Geometry linie = seite.grundriss();
        double[] grenzen = hindernisse.apply(linie.getEnvelopeInternal()).stream()
                .flatMap(eines -> Stream.of(schnitt(eines.grundriss(), linie).getCoordinates()))
                .mapToDouble(seite::stelle)
                .sorted()
                .toArray();
        for (int i = 1; i < grenzen.length; i++) {
            nimm((grenzen[i - 1] + grenzen[i]) / 2);
        }
    }

    private void gegenueber(Geometry quelle) {
        Stream.concat(
                        Stream.of(DistanceOp.nearestPoints(quelle, seite.grundriss())[0]),
                        Stream.of(quelle.getCoordinates()))
                .filter(punkt -> seite.linie().distance(punkt) < NAHE * abstand)
                .forEach(punkt -> nimm(seite.stelle(punkt)));
    }

    /** A point source throws a beam between two shadows that can be far narrower than the grid. */
    private void hinterLuecken(Coordinate quelle) {
        LineSegment linie = seite.linie();
        if (linie.orientationIndex(quelle) <= 0 || linie.distancePerpendicular(quelle) < Hindernis.RAND) {
            return;
        }
        Polygon blick = Grundriss.FABRIK.createPolygon(new Coordinate[] {quelle, linie.p0, linie.p1, quelle});
        List<Schatten> alle = new ArrayList<>();
        for (Hindernis hindernis : hindernisse.apply(blick.getEnvelopeInternal())) {
            Geometry teile = schnitt(hindernis.grundriss(), blick);
            for (int i = 0; i < teile.getNumGeometries(); i++) {
                DoubleSummaryStatistics breite = Stream.of(teile.getGeometryN(i).getCoordinates())
                        .flatMap(ecke -> Stream.ofNullable(linie.lineIntersection(new LineSegment(quelle, ecke))))
                        .mapToDouble(seite::stelle)
                        .summaryStatistics();
                if (breite.getCount() > 0) {
                    alle.add(new Schatten(breite.getMin(), breite.getMax(), hindernis.oberkante()));
                }
            }
        }
        for (Schatten links : alle) {
            for (Schatten rechts : alle) {
                double breite = rechts.von() - links.bis();
                double mitte = links.bis() + breite / 2;
                double oberkante = Math.min(links.oberkante(), rechts.oberkante());
                if (breite > Grundriss.GENAUIGKEIT
                        && breite < abstand
                        && alle.stream()
                                .noneMatch(dritter -> dritter.oberkante() >= oberkante
                                        && dritter.von() < mitte
                                        && mitte < dritter.bis())) {
                    nimm(mitte);
                }
            }
        }
    }

    private static Geometry schnitt(Geometry eine, Geometry andere) {
        return eine.intersects(andere)
                ? OverlayNGRobust.overlay(eine, andere, OverlayNG.INTERSECTION)
                : Grundriss.FABRIK.createGeometryCollection();
    }
}
