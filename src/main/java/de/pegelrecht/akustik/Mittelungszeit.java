package de.pegelrecht.akustik;

import java.util.List;

/**
 * One period over which a level is averaged, such as Monday's daytime or one hour of a night.
 *
 * @param spannen the disjoint stretches that belong to it
 * @param sekunden the time to average over
 * @param erhoeht the parts of those stretches that carry a surcharge
 * @param zuschlag that surcharge in dB
 */
public record Mittelungszeit(List<Zeitspanne> spannen, double sekunden, List<Zeitspanne> erhoeht, double zuschlag) {
    public Mittelungszeit(List<Zeitspanne> spannen, double sekunden) {
        this(spannen, sekunden, List.of(), 0);
    }

    /**
     * The factor by which a source's energy while running enters the mean; zero if it does not run. Its running time
     * goes where it weighs most: into the stretches with the surcharge first.
     */
    public double gewicht(Wochenplan plan) {
        double gesamt = Math.min(sekunden, plan.laengsteEinwirkzeit(spannen));
        if (gesamt == 0 || erhoeht.isEmpty()) {
            return gesamt / sekunden;
        }
        return (gesamt + plan.laengsteEinwirkzeit(erhoeht) * (Dezibel.energie(zuschlag) - 1)) / sekunden;
    }
}
