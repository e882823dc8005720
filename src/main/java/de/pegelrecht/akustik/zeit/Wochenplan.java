package de.pegelrecht.akustik.zeit;

import java.util.ArrayList;
import java.util.List;

/**
 * When a source runs during the week.
 *
 * @param vorgang for a source whose events are counted, the running time that one of them stands for; else 0
 * @param begrenzt the stretches in which it is held to {@code hoechstens} seconds per period, or barred if that is 0
 */
public record Wochenplan(List<Einsatz> einsaetze, double vorgang, List<Zeitspanne> begrenzt, double hoechstens) {

    public Wochenplan(List<Einsatz> einsaetze) {
        this(einsaetze, 0, List.of(), 0);
    }

    /**
     * The source runs for so many seconds, anywhere within the window.
     *
     * @param gezaehlt they stand for a number of events, all of which fit into any part of the window
     */
    public record Einsatz(Zeitspanne fenster, double sekunden, boolean gezaehlt) {

        public Einsatz(Zeitspanne fenster, double sekunden) {
            this(fenster, sekunden, false);
        }

        /** It need not fill its window. */
        public boolean beweglich() {
            return gezaehlt || sekunden < fenster.laenge();
        }
    }

    public Wochenplan begrenzt(List<Zeitspanne> spannen, double sekunden) {
        return new Wochenplan(einsaetze, vorgang, spannen, sekunden);
    }

    public List<Zeitspanne> fenster() {
        return erlaubt(einsaetze.stream().map(Einsatz::fenster).toList());
    }

    /**
     * The longest that the source can run within the given disjoint stretches. Overlapping windows add up, but never
     * to more than the time that they cover.
     */
    public double laengsteEinwirkzeit(List<Zeitspanne> spannen) {
        return laengsteEinwirkzeit(spannen, Double.POSITIVE_INFINITY);
    }

    /** The same, where all but counted events can fill no more than so many seconds. */
    double laengsteEinwirkzeit(List<Zeitspanne> spannen, double platz) {
        double sekunden = unbegrenzt(erlaubt(spannen), platz);
        boolean gekuerzt = hoechstens > 0 && sekunden > hoechstens;
        return gekuerzt
                        && spannen.stream()
                                .anyMatch(eine -> !eine.schnitt(begrenzt).isEmpty())
                ? hoechstens
                : sekunden;
    }

    private List<Zeitspanne> erlaubt(List<Zeitspanne> spannen) {
        return hoechstens > 0 ? spannen : Zeitspanne.ohne(spannen, begrenzt);
    }

    private double unbegrenzt(List<Zeitspanne> spannen, double insgesamt) {
        double sekunden = 0;
        double gezaehlt = 0;
        List<Zeitspanne> belegt = new ArrayList<>(0);
        // Indexed, since this runs for every source in every hour of the week.
        for (int i = 0; i < einsaetze.size(); i++) {
            Einsatz einsatz = einsaetze.get(i);
            int platz = 0;
            for (int j = 0; j < spannen.size(); j++) {
                Zeitspanne teil = spannen.get(j).schnitt(einsatz.fenster());
                if (teil != null) {
                    platz += teil.laenge();
                    if (!einsatz.gezaehlt()) {
                        belegt.add(teil);
                    }
                }
            }
            if (einsatz.gezaehlt()) {
                gezaehlt += platz > 0 ? einsatz.sekunden() : 0;
            } else {
                sekunden += Math.min(einsatz.sekunden(), platz);
            }
        }
        sekunden = Math.min(sekunden, insgesamt);
        return gezaehlt
                + (belegt.size() < 2
                        ? sekunden
                        : Math.min(sekunden, Zeitspanne.gesamtlaenge(Zeitspanne.vereinigt(belegt))));
    }
}
