package de.pegelrecht.bericht.vermerk;

import de.pegelrecht.akte.Lageskizze;
import de.pegelrecht.akte.Lageskizze.Art;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Set;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The part of the world that a plan shows, with north up and one scale for both directions. */
record Planausschnitt(Envelope welt, Rectangle2D rahmen) {
    private static final double LINKS = 58;
    private static final double BREITE = Bild.BREITE - LINKS - 1;
    private static final double HOECHSTE = 380;
    private static final double NIEDRIGSTE = 190;
    private static final double RAND = 42;
    private static final double KLEINSTE_SPANNE = 20;

    /** Roads and ground may run on for kilometres; of a road only the part next to the rest counts. */
    static Planausschnitt um(Lageskizze skizze) {
        Envelope kern = new Envelope();
        Set<Art> weite = Set.of(Art.STRASSE, Art.STRASSE_VORHER, Art.BODEN);
        skizze.objekte().stream()
                .filter(objekt -> !weite.contains(objekt.art()))
                .forEach(objekt -> kern.expandToInclude(objekt.form().getEnvelopeInternal()));
        skizze.sektoren()
                .forEach(sektor -> kern.expandToInclude(
                        sektor.bezugspunkt().x(), sektor.bezugspunkt().y()));
        Envelope inhalt = kern.copy();
        for (Lageskizze.Objekt objekt : skizze.objekte()) {
            if (kern.isNull()) {
                inhalt.expandToInclude(objekt.form().getEnvelopeInternal());
            } else if (objekt.art() == Art.STRASSE || objekt.art() == Art.STRASSE_VORHER) {
                inhalt.expandToInclude(
                        DistanceOp.nearestPoints(
                                objekt.form(), objekt.form().getFactory().toGeometry(kern))[0]);
            }
        }
        double jeMeter = Math.min(
                (BREITE - 4 * RAND) / Math.max(KLEINSTE_SPANNE, inhalt.getWidth()),
                (HOECHSTE - 2 * RAND) / Math.max(KLEINSTE_SPANNE, inhalt.getHeight()));
        double hoehe = Math.max(NIEDRIGSTE, inhalt.getHeight() * jeMeter + 2 * RAND);
        Envelope welt = new Envelope(inhalt.centre());
        welt.expandBy(BREITE / 2 / jeMeter, hoehe / 2 / jeMeter);
        return new Planausschnitt(welt, new Rectangle2D.Double(LINKS, 1, BREITE, hoehe));
    }

    double jeMeter() {
        return rahmen.getWidth() / welt.getWidth();
    }

    double x(double ost) {
        return rahmen.getMinX() + (ost - welt.getMinX()) * jeMeter();
    }

    double y(double nord) {
        return rahmen.getMaxY() - (nord - welt.getMinY()) * jeMeter();
    }

    Point2D punkt(Coordinate lage) {
        return new Point2D.Double(x(lage.x), y(lage.y));
    }

    Geometry aufDemBlatt(Geometry form) {
        return new AffineTransformation(jeMeter(), 0, x(0), 0, -jeMeter(), y(0)).transform(form);
    }

    Geometry sichtbar(Geometry form) {
        return welt.contains(form.getEnvelopeInternal())
                ? form
                : OverlayNGRobust.overlay(form, form.getFactory().toGeometry(welt), OverlayNG.INTERSECTION);
    }

    /** Without the corners that no eye could tell apart. */
    Shape umriss(Geometry form) {
        Geometry einfach = DouglasPeuckerSimplifier.simplify(form, 0.2 / jeMeter());
        return new ShapeWriter((lage, ziel) -> ziel.setLocation(punkt(lage)))
                .toShape(einfach.isEmpty() ? form : einfach);
    }
}
