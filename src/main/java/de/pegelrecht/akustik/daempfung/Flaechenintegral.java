package de.pegelrecht.akustik.daempfung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * How much quieter an evenly radiating area is at a point than its sound power per square metre, by spherical spreading
 * in the plane alone.
 *
 * <p>In polar coordinates about the point, the integral of 1/r² over the area is that of ln r dθ along its outline. So
 * there is no grid, and the error stays far below 0.01 dB however close the point comes.
 */
public final class Flaechenintegral {
    /** The five-point Gauss-Legendre rule on [-1, 1]. */
    private static final double[] STUETZSTELLEN = {
        -0.906179845938664, -0.538469310105683, 0, 0.538469310105683, 0.906179845938664
    };

    private static final double[] GEWICHTE = {
        0.236926885056189, 0.478628670499366, 0.568888888888889, 0.478628670499366, 0.236926885056189
    };

    /** The integrand is analytic within π/2 of the real axis, so panels this wide give some twelve digits. */
    private static final double SCHRITT = 0.25;

    /** An edge that points this exactly at the point subtends no angle. */
    private static final double IN_DER_FLUCHT = 1e-12;

    private Flaechenintegral() {}

    /**
     * ΔL = -10 lg ∫ dS / (4π r²), in dB. Lines and points in the geometry add nothing; without any area the result is
     * infinite.
     *
     * @throws IllegalArgumentException if the point is in the area or on its edge, where the integral diverges
     */
    public static double abstandsmass(Geometry flaeche, Punkt ort) {
        double integral = 0;
        for (Polygon polygon : Grundriss.polygone(flaeche)) {
            if (polygon.intersects(Grundriss.punkt(ort))) {
                throw new IllegalArgumentException("the point must lie outside the area");
            }
            integral += umlauf(polygon.getExteriorRing(), ort);
            for (int loch = 0; loch < polygon.getNumInteriorRing(); loch++) {
                integral -= umlauf(polygon.getInteriorRingN(loch), ort);
            }
        }
        return -Dezibel.pegel(integral / (4 * Math.PI));
    }

    /** Counter-clockwise, whichever way the ring is drawn. */
    private static double umlauf(LinearRing ring, Punkt ort) {
        Coordinate[] ecken = ring.getCoordinates();
        double summe = 0;
        for (int i = 1; i < ecken.length; i++) {
            summe += kante(
                    ecken[i - 1].x - ort.x(), ecken[i - 1].y - ort.y(), ecken[i].x - ort.x(), ecken[i].y - ort.y());
        }
        return Orientation.isCCW(ecken) ? summe : -summe;
    }

    /** With d the distance to the edge's line and d sinh u the way along it, r = d cosh u and dθ = du / cosh u. */
    private static double kante(double ax, double ay, double bx, double by) {
        double laenge = Math.hypot(bx - ax, by - ay);
        if (laenge == 0) {
            return 0;
        }
        double ex = (bx - ax) / laenge;
        double ey = (by - ay) / laenge;
        double lot = ax * ey - ay * ex;
        double abstand = Math.abs(lot);
        if (abstand < IN_DER_FLUCHT) {
            return 0;
        }
        double von = arsinh((ax * ex + ay * ey) / abstand);
        double bis = arsinh((bx * ex + by * ey) / abstand);
        int schritte = Math.max(1, (int) Math.ceil((bis - von) / SCHRITT));
        double halb = (bis - von) / schritte / 2;
        double summe = 0;
        for (int schritt = 0; schritt < schritte; schritt++) {
            for (int i = 0; i < GEWICHTE.length; i++) {
                double cosh = Math.cosh(von + (2 * schritt + 1 + STUETZSTELLEN[i]) * halb);
                summe += GEWICHTE[i] * Math.log(abstand * cosh) / cosh;
            }
        }
        return Math.signum(lot) * summe * halb;
    }

    private static double arsinh(double wert) {
        return Math.copySign(Math.log(Math.abs(wert) + Math.hypot(wert, 1)), wert);
    }
}
