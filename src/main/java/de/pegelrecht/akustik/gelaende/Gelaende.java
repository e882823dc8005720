package de.pegelrecht.akustik.gelaende;

import de.pegelrecht.akustik.geometrie.Raumpunkt;
import java.util.Locale;

/** The shape of the ground, in absolute heights. Immutable and safe to share between threads. */
public interface Gelaende {
    /** Flat at height 0, without an end. */
    Gelaende EBEN = new Gelaende() {
        @Override
        public double hoehe(double x, double y) {
            return 0;
        }

        @Override
        public void schneide(Raumpunkt von, Raumpunkt nach, Schnitt ziel) {
            // It has no kinks.
        }
    };

    /** Takes the ground at a share of the way along a line. */
    interface Schnitt {
        void nimm(double anteil, double hoehe);

        /** False if a stretch whose ground is no higher than this may be passed over. */
        default boolean braucht(double ab, double bis, double hoechste) {
            return true;
        }

        /** A grid may thin a line out to about so many points. */
        default int genug() {
            return Integer.MAX_VALUE;
        }
    }

    /** Something lies where the ground is unknown. */
    final class Ausserhalb extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        Ausserhalb(double x, double y) {
            super(String.format(Locale.GERMANY, "(%.1f; %.1f)", x, y));
        }
    }

    /** NaN where it is unknown. */
    double hoehe(double x, double y);

    /** Gives the kinks of the ground between two points in their order, and passes over stretches that are unknown. */
    void schneide(Raumpunkt von, Raumpunkt nach, Schnitt ziel);

    /** A bump that is lower than this many metres may be an error of the data, and does not screen. */
    default double genauigkeit() {
        return 0.01;
    }

    /**
     * The ground below a point.
     *
     * @throws Ausserhalb with the point's coordinates as its message
     */
    default double unter(Raumpunkt punkt) {
        double hoehe = hoehe(punkt.x(), punkt.y());
        if (Double.isNaN(hoehe)) {
            throw new Ausserhalb(punkt.x(), punkt.y());
        }
        return hoehe;
    }

    /** The point with its absolute height in place of that above the ground. */
    default Raumpunkt absolut(Raumpunkt punkt) {
        return new Raumpunkt(punkt.x(), punkt.y(), punkt.z() + unter(punkt));
    }
}
