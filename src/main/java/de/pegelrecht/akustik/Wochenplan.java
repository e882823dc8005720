package de.pegelrecht.akustik;

import java.util.ArrayList;
import java.util.List;

/** When a source runs during the week. */
public record Wochenplan(List<Einsatz> einsaetze) {
    /** The source runs for so many seconds, anywhere within the window. */
    public record Einsatz(Zeitspanne fenster, double sekunden) {}

    public List<Zeitspanne> fenster() {
        return einsaetze.stream().map(Einsatz::fenster).toList();
    }

    /**
     * The longest that the source can run within the given disjoint stretches. Overlapping windows add up, but never
     * to more than the time that they cover.
     */
    public double laengsteEinwirkzeit(List<Zeitspanne> spannen) {
        double sekunden = 0;
        List<Zeitspanne> belegt = new ArrayList<>(0);
        for (Einsatz einsatz : einsaetze) {
            int platz = 0;
            for (Zeitspanne spanne : spannen) {
                Zeitspanne teil = spanne.schnitt(einsatz.fenster());
                if (teil != null) {
                    platz += teil.laenge();
                    belegt.add(teil);
                }
            }
            sekunden += Math.min(einsatz.sekunden(), platz);
        }
        return Math.min(sekunden, Zeitspanne.gesamtlaenge(Zeitspanne.vereinigt(belegt)));
    }
}
