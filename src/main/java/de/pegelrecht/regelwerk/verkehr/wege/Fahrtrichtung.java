package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.akustik.umgebung.Hindernis;
import de.pegelrecht.fall.Linie;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Which way the traffic runs on a lane. The order in which a line is drawn says nothing about it. */
public enum Fahrtrichtung {
    WIE_GEZEICHNET,
    ENTGEGEN,
    /** Half of it each way. */
    BEIDE,
    OFFEN;

    private static final int PROBEN = 9;

    /** For each lane. Of two, each has the oncoming traffic on its left. */
    public static List<Fahrtrichtung> auf(Strasse strasse) {
        List<Linie> spuren = strasse.fahrstreifen();
        if (strasse.einbahn() || spuren.size() != 2) {
            return Collections.nCopies(spuren.size(), strasse.einbahn() ? OFFEN : BEIDE);
        }
        return List.of(neben(spuren.get(0), spuren.get(1)), neben(spuren.get(1), spuren.get(0)));
    }

    private static Fahrtrichtung neben(Linie eigene, Linie andere) {
        LengthIndexedLine hier = new LengthIndexedLine(eigene.grundriss());
        LengthIndexedLine dort = new LengthIndexedLine(andere.grundriss());
        Set<Fahrtrichtung> gefunden = EnumSet.noneOf(Fahrtrichtung.class);
        for (int i = 0; i < PROBEN; i++) {
            double meter = hier.getEndIndex() * (i + 0.5) / PROBEN;
            Coordinate punkt = hier.extractPoint(meter);
            LineSegment richtung = new LineSegment(punkt, hier.extractPoint(meter + Hindernis.RAND));
            Coordinate gegenueber = dort.extractPoint(dort.project(punkt));
            if (richtung.distancePerpendicular(gegenueber) > Hindernis.RAND) {
                gefunden.add(richtung.orientationIndex(gegenueber) > 0 ? WIE_GEZEICHNET : ENTGEGEN);
            }
        }
        return gefunden.size() == 1 ? gefunden.iterator().next() : OFFEN;
    }
}
