package de.pegelrecht.akustik;

import java.util.ArrayList;
import java.util.List;

/**
 * When a source runs during the week.
 *
 * @param begrenzt the stretches in which it is held to {@code hoechstens} seconds per period, or barred if that is 0
 */
public record Wochenplan(List<Einsatz> einsaetze, List<Zeitspanne> begrenzt, double hoechstens) {

    public Wochenplan(List<Einsatz> einsaetze) {
        this(einsaetze, List.of(), 0);
    }

    /** The source runs for so many seconds, anywhere within the window. */
    public record Einsatz(Zeitspanne fenster, double sekunden) {}

    public Wochenplan begrenzt(List<Zeitspanne> spannen, double sekunden) {
        return new Wochenplan(einsaetze, spannen, sekunden);
    }

    public List<Zeitspanne> fenster() {
        return erlaubt(einsaetze.stream().map(Einsatz::fenster).toList());
    }

    /**
     * The longest that the source can run within the given disjoint stretches. Overlapping windows add up, but never
     * to more than the time that they cover.
     */
    public double laengsteEinwirkzeit(List<Zeitspanne> spannen) {
        double sekunden = unbegrenzt(erlaubt(spannen));
        return hoechstens > 0
                        && sekunden > hoechstens
                        && spannen.stream()
                                .anyMatch(spanne -> !spanne.schnitt(begrenzt).isEmpty())
                ? hoechstens
                : sekunden;
    }

    private List<Zeitspanne> erlaubt(List<Zeitspanne> spannen) {
        return hoechstens > 0 || begrenzt.isEmpty()
                ? spannen
                : spannen.stream()
                        .flatMap(spanne -> spanne.ohne(begrenzt).stream())
                        .toList();
    }

    private double unbegrenzt(List<Zeitspanne> spannen) {
        double sekunden = 0;
        List<Zeitspanne> belegt = new ArrayList<>(0);
        // Indexed, since this runs for every source in every hour of the week.
        for (int i = 0; i < einsaetze.size(); i++) {
            Einsatz einsatz = einsaetze.get(i);
            int platz = 0;
            for (int j = 0; j < spannen.size(); j++) {
                Zeitspanne teil = spannen.get(j).schnitt(einsatz.fenster());
                if (teil != null) {
                    platz += teil.laenge();
                    belegt.add(teil);
                }
            }
            sekunden += Math.min(einsatz.sekunden(), platz);
        }
        return belegt.size() < 2 ? sekunden : Math.min(sekunden, Zeitspanne.gesamtlaenge(Zeitspanne.vereinigt(belegt)));
    }
}
