package de.pegelrecht.bericht.vermerk;

import de.pegelrecht.akustik.Grundriss;
import de.pegelrecht.bericht.vermerk.Bild.Anker;
import de.pegelrecht.bericht.vermerk.Bild.Stift;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** Places labels on a plan so that none covers another, a sign or the frame. */
final class Schilder {
    private static final double HOEHE = 13;
    private static final double LAENGSTES = 170;
    private static final double NAH = 9;
    private static final int[] RICHTUNGEN = {0, 180, 270, 90, 315, 45, 225, 135};

    private final Leinwand blatt;
    private final Rectangle2D rahmen;
    private final List<Rectangle2D> belegt = new ArrayList<>();

    private final List<PreparedGeometry> linien = new ArrayList<>();

    Schilder(Leinwand blatt, Rectangle2D rahmen) {
        this.blatt = blatt;
        this.rahmen = rahmen;
    }

    void belege(double x, double y, double breite, double hoehe) {
        belegt.add(new Rectangle2D.Double(x, y, breite, hoehe));
    }

    /** A line that labels keep off where they can. */
    void meide(Geometry linie) {
        linien.add(PreparedGeometryFactory.prepare(linie));
    }

    /** Beside the point or, if {@code mittig}, first on it; further off with a leader. False if there is no room. */
    boolean setze(String name, Point2D punkt, boolean mittig, String farbe) {
        return setze(name, punkt, mittig, farbe, linien) || setze(name, punkt, mittig, farbe, List.of());
    }

    private boolean setze(String name, Point2D punkt, boolean mittig, String farbe, List<PreparedGeometry> gemieden) {
        String text = Leinwand.passend(name, LAENGSTES);
        double breite = Leinwand.breite(text);
        for (double abstand : new double[] {mittig ? 0 : NAH, NAH + 4, 26, 44}) {
            for (int grad : RICHTUNGEN) {
                double dx = StrictMath.cos(Math.toRadians(grad));
                double dy = StrictMath.sin(Math.toRadians(grad));
                long seite = abstand == 0 ? 0 : Math.round(dx);
                double x = punkt.getX() + abstand * dx;
                double y = punkt.getY() + abstand * dy;
                double mitte = y + (abstand == 0 ? 0 : Math.round(dy) * HOEHE / 2);
                Rectangle2D platz =
                        new Rectangle2D.Double(x + (seite - 1) * breite / 2, mitte - HOEHE / 2, breite, HOEHE);
                if (rahmen.contains(platz) && belegt.stream().noneMatch(platz::intersects) && frei(platz, gemieden)) {
                    belege(platz.getX() - 2, platz.getY(), breite + 4, HOEHE);
                    if (abstand > 2 * NAH) {
                        blatt.linie(
                                punkt.getX() + 5 * dx, punkt.getY() + 5 * dy, x, y, Stift.linie(Leinwand.LEISE, 0.6));
                    }
                    blatt.text(text, x, mitte + 4, anker(seite), farbe);
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean frei(Rectangle2D platz, List<PreparedGeometry> gemieden) {
        Geometry feld = Grundriss.FABRIK.toGeometry(
                new Envelope(platz.getMinX() - 1, platz.getMaxX() + 1, platz.getMinY(), platz.getMaxY()));
        return gemieden.stream().noneMatch(linie -> linie.intersects(feld));
    }

    private static Anker anker(long seite) {
        return seite > 0 ? Anker.START : seite < 0 ? Anker.END : Anker.MIDDLE;
    }
}
