package de.pegelrecht.regelwerk.verkehr.rechnung;

import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.fall.Umriss;
import de.pegelrecht.regelwerk.verkehr.schiene.Bahnarchiv;
import de.pegelrecht.regelwerk.verkehr.wege.Fahrtrichtung;
import de.pegelrecht.regelwerk.verkehr.wege.Strasse;
import de.pegelrecht.regelwerk.verkehr.wege.Strassenumfeld;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The ways from lanes to places, traced once and reused by the runs that change only the traffic. */
public final class Fahrstreifenarchiv {
    /** A lane with coordinates, among the obstacles of one state. Roads that differ only in their traffic share it. */
    record Fahrstreifen(Linie linie, Strassenumfeld umfeld, Oertlichkeit.Auswahl hindernisse) {}

    /** A long straight lane beside a place. */
    record Gerade(double abstand, double hoehe, Strassenumfeld umfeld) {}

    /** A car park that radiates at a height, and a place. */
    record Parkweg(String ort, Umriss umriss, double hoehe, Oertlichkeit.Auswahl hindernisse) {}

    private final Map<Parkweg, Spur> flaechen = new ConcurrentHashMap<>();
    private final Map<String, Map<Fahrstreifen, Spur>> gezeichnete = new ConcurrentHashMap<>();
    private final Map<Gerade, Spur> gerade = new ConcurrentHashMap<>();
    private final Map<Strasse, List<Fahrtrichtung>> richtungen = new ConcurrentHashMap<>();

    private final Bahnarchiv bahn = new Bahnarchiv();

    /** The same for tracks. */
    Bahnarchiv bahn() {
        return bahn;
    }

    Map<Fahrstreifen, Spur> gezeichnete(Immissionsort ort) {
        return gezeichnete.computeIfAbsent(ort.id(), neu -> new ConcurrentHashMap<>());
    }

    Map<Parkweg, Spur> flaechen() {
        return flaechen;
    }

    Map<Gerade, Spur> gerade() {
        return gerade;
    }

    List<Fahrtrichtung> richtungen(Strasse strasse) {
        return richtungen.computeIfAbsent(strasse, Fahrtrichtung::auf);
    }
}
