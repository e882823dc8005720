package de.pegelrecht.akustik.umgebung;

import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * A wall along a line, or a building with a flat roof on a polygon.
 *
 * @param reflexionsgrad the share of the sound that its sides throw back; 0 for none
 */
public record Hindernis(String id, Geometry grundriss, double hoehe, double reflexionsgrad) {
    /** Plans are no more exact: a point this close to a side stands on it, and a narrower gap is none. */
    public static final double RAND = 0.05;

    public boolean gebaeude() {
        return grundriss instanceof Polygon;
    }
}
