package de.pegelrecht.regelwerk.verkehr.rechnung;

import de.pegelrecht.regelwerk.verkehr.wege.Strasse;
import de.pegelrecht.regelwerk.verkehr.wege.Strassenumfeld;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The ways from lanes to places, traced once and reused by the runs that change only the traffic. */
public final class Fahrstreifenarchiv {
    /** A place, with or without the reflections that a Gegenprobe adds. */
    record Standpunkt(String ort, boolean reflektiert) {}

    /** A long straight lane beside a place. */
    record Gerade(double abstand, double hoehe, Strassenumfeld umfeld) {}

    private final Map<Standpunkt, Map<Strasse, List<Strassenrechnung.Spur>>> gezeichnete = new ConcurrentHashMap<>();
    private final Map<Gerade, Strassenrechnung.Spur> gerade = new ConcurrentHashMap<>();

    Map<Standpunkt, Map<Strasse, List<Strassenrechnung.Spur>>> gezeichnete() {
        return gezeichnete;
    }

    Map<Gerade, Strassenrechnung.Spur> gerade() {
        return gerade;
    }
}
