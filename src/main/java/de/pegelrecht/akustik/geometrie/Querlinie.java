package de.pegelrecht.akustik.geometrie;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthLocationMap;
import org.locationtech.jts.linearref.LinearLocation;

/** A cut at right angles through a line, which tells the lines beside it from those that continue or cross it. */
public record Querlinie(LineSegment schnitt) {
    /** Off the middle, where other lines are often joined. */
    private static final double STELLE = 0.47;

    /** It reaches so many metres to either side. */
    public static Querlinie durch(LineString linie, double reichweite) {
        LinearLocation stelle = LengthLocationMap.getLocation(linie, STELLE * linie.getLength());
        Coordinate mitte = stelle.getCoordinate(linie);
        double winkel = stelle.getSegment(linie).angle();
        double dx = -reichweite * Math.sin(winkel);
        double dy = reichweite * Math.cos(winkel);
        return new Querlinie(new LineSegment(mitte.x - dx, mitte.y - dy, mitte.x + dx, mitte.y + dy));
    }

    /** The line passes through it, and runs more along the first line than across. */
    public boolean trifft(LineString linie) {
        for (int i = 1; i < linie.getNumPoints(); i++) {
            LineSegment stueck = new LineSegment(linie.getCoordinateN(i - 1), linie.getCoordinateN(i));
            if (stueck.intersection(schnitt) != null
                    && Math.abs(Math.cos(stueck.angle() - schnitt.angle())) < Math.sqrt(0.5)) {
                return true;
            }
        }
        return false;
    }
}
