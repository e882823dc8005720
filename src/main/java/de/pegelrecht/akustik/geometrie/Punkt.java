package de.pegelrecht.akustik.geometrie;

import org.jspecify.annotations.Nullable;

/** A place in metres: x east, y north, and the height above ground if it is known. */
public record Punkt(double x, double y, @Nullable Double hoehe) {
    public double grundrissabstand(Punkt anderer) {
        return Math.hypot(x - anderer.x, y - anderer.y);
    }

    /** With a height missing this is the distance on the plan: the shortest possible, and so the loudest. */
    public double abstand(Punkt anderer) {
        return hoehe == null || anderer.hoehe == null
                ? grundrissabstand(anderer)
                : Math.hypot(grundrissabstand(anderer), hoehe - anderer.hoehe);
    }
}
