package de.pegelrecht.report.chart;

import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.ergebnis.nachweis.Lageskizze.Art;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Set;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The part of the world that a plan shows, with north up and one scale for both directions. */
record MapViewport(Envelope world, Rectangle2D frame) {
    private static final double LEFT = 58;
    private static final double WIDTH = Chart.WIDTH - LEFT - 1;
    private static final double MAX_HEIGHT = 380;
    private static final double MIN_HEIGHT = 190;
    private static final double MARGIN = 42;
    private static final double MIN_EXTENT = 20;
    private static final double TICK = 6;
    private static final double TICK_GAP = 9;

    /** Routes and ground may run on for kilometres; of a route only the part next to the rest counts. */
    static MapViewport around(Lageskizze skizze) {
        Envelope core = new Envelope();
        Set<Art> farReaching = Set.of(Art.BODEN, Art.GELAENDE);
        skizze.objekte().stream()
                .filter(objekt ->
                        !farReaching.contains(objekt.art()) && !objekt.art().verkehrsweg())
                .forEach(objekt -> core.expandToInclude(objekt.form().getEnvelopeInternal()));
        skizze.sektoren()
                .forEach(sektor -> core.expandToInclude(
                        sektor.bezugspunkt().x(), sektor.bezugspunkt().y()));
        Envelope content = core.copy();
        for (Lageskizze.Objekt objekt : skizze.objekte()) {
            if (core.isNull()) {
                content.expandToInclude(objekt.form().getEnvelopeInternal());
            } else if (objekt.art().verkehrsweg()) {
                content.expandToInclude(
                        DistanceOp.nearestPoints(
                                objekt.form(), objekt.form().getFactory().toGeometry(core))[0]);
            }
        }
        double pixelsPerMetre = Math.min(
                (WIDTH - 4 * MARGIN) / Math.max(MIN_EXTENT, content.getWidth()),
                (MAX_HEIGHT - 2 * MARGIN) / Math.max(MIN_EXTENT, content.getHeight()));
        double height = Math.max(MIN_HEIGHT, content.getHeight() * pixelsPerMetre + 2 * MARGIN);
        Envelope world = new Envelope(content.centre());
        world.expandBy(WIDTH / 2 / pixelsPerMetre, height / 2 / pixelsPerMetre);
        return new MapViewport(world, new Rectangle2D.Double(LEFT, 1, WIDTH, height));
    }

    /** Exactly this part of the world, as large as a page allows, below {@code top}. */
    static MapViewport exactly(Envelope world, double top) {
        double pixelsPerMetre = Math.min(WIDTH / world.getWidth(), WIDTH / world.getHeight());
        double width = world.getWidth() * pixelsPerMetre;
        return new MapViewport(
                world,
                new Rectangle2D.Double(LEFT + (WIDTH - width) / 2, top, width, world.getHeight() * pixelsPerMetre));
    }

    double pixelsPerMetre() {
        return frame.getWidth() / world.getWidth();
    }

    double x(double east) {
        return frame.getMinX() + (east - world.getMinX()) * pixelsPerMetre();
    }

    double y(double north) {
        return frame.getMaxY() - (north - world.getMinY()) * pixelsPerMetre();
    }

    Point2D point(Coordinate position) {
        return new Point2D.Double(x(position.x), y(position.y));
    }

    Geometry toPixels(Geometry geometry) {
        return new AffineTransformation(pixelsPerMetre(), 0, x(0), 0, -pixelsPerMetre(), y(0)).transform(geometry);
    }

    Geometry clip(Geometry geometry) {
        return world.contains(geometry.getEnvelopeInternal())
                ? geometry
                : OverlayNGRobust.overlay(geometry, geometry.getFactory().toGeometry(world), OverlayNG.INTERSECTION);
    }

    /** Short strokes to the left of lines. */
    Shape ticks(Geometry lines) {
        Path2D ticks = new Path2D.Double();
        for (int part = 0; part < lines.getNumGeometries(); part++) {
            LengthIndexedLine line = new LengthIndexedLine(lines.getGeometryN(part));
            int count = (int) Math.ceil(line.getEndIndex() * pixelsPerMetre() / TICK_GAP);
            for (int i = 0; i < count; i++) {
                double at = (i + 0.5) * line.getEndIndex() / count;
                Point2D foot = point(line.extractPoint(at));
                Point2D tip = point(line.extractPoint(at, TICK / pixelsPerMetre()));
                ticks.append(new Line2D.Double(foot, tip), false);
            }
        }
        return ticks;
    }

    /** Without the corners that no eye could tell apart. */
    Shape shape(Geometry geometry) {
        Geometry simplified = DouglasPeuckerSimplifier.simplify(geometry, 0.2 / pixelsPerMetre());
        return new ShapeWriter((position, target) -> target.setLocation(point(position)))
                .toShape(simplified.isEmpty() ? geometry : simplified);
    }
}
