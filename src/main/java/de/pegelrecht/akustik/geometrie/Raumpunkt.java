package de.pegelrecht.akustik.geometrie;

/** A place in metres: x east, y north, z up. For sources and places z counts from the ground below, for tops and terrain from sea level. */
public record Raumpunkt(double x, double y, double z) {
    /** Lengths below this are rounding. */
    public static final double RAND = 0.001;

    /** Closer than this, a place is on its source. */
    public static final double KLEINSTER_ABSTAND = 0.1;

    public static Raumpunkt bei(Punkt lage, double hoehe) {
        return new Raumpunkt(lage.x(), lage.y(), hoehe);
    }

    public double grundrissabstand(Raumpunkt anderer) {
        return laenge(x - anderer.x, y - anderer.y);
    }

    public double abstand(Raumpunkt anderer) {
        return Math.sqrt(abstandsquadrat(anderer));
    }

    double abstandsquadrat(Raumpunkt anderer) {
        double dx = x - anderer.x;
        double dy = y - anderer.y;
        double dz = z - anderer.z;
        return dx * dx + dy * dy + dz * dz;
    }

    /** The same but for rounding. */
    public boolean gleicht(Raumpunkt anderer) {
        return Math.abs(x - anderer.x) + Math.abs(y - anderer.y) + Math.abs(z - anderer.z) < 1e-7;
    }

    /** The point that lies this share of the way to the other. */
    public Raumpunkt richtung(Raumpunkt ziel, double anteil) {
        return new Raumpunkt(x + anteil * (ziel.x - x), y + anteil * (ziel.y - y), z + anteil * (ziel.z - z));
    }

    /** {@link Math#hypot} guards against an overflow that cannot happen here, and is many times slower. */
    public static double laenge(double a, double b) {
        return Math.sqrt(a * a + b * b);
    }
}
