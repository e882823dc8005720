package de.pegelrecht.akustik.zeit;

import de.pegelrecht.akustik.Dezibel;
import java.util.List;

/**
 * One period over which a level is averaged, such as Monday's daytime or one hour of a night.
 *
 * @param spannen the disjoint stretches that belong to it
 * @param sekunden the time to average over
 * @param erhoeht the parts of those stretches that carry a surcharge
 * @param zuschlag that surcharge in dB
 * @param lautesteStunde it stands for the loudest of many such hours
 */
public record Mittelungszeit(
        List<Zeitspanne> spannen, double sekunden, List<Zeitspanne> erhoeht, double zuschlag, boolean lautesteStunde) {

    /**
     * The factor by which a source's energy while running enters the mean; zero if it does not run. Its running time
     * goes where it weighs most: into the stretches with the surcharge first.
     */
    public double gewicht(Wochenplan plan) {
        double gesamt = einwirkzeit(plan);
        if (gesamt == 0 || erhoeht.isEmpty()) {
            return gesamt / sekunden;
        }
        double darin = plan.laengsteEinwirkzeit(erhoeht);
        return (gesamt + (darin > 0 ? Math.max(darin, plan.vorgang()) : 0) * (Dezibel.energie(zuschlag) - 1))
                / sekunden;
    }

    /** Events are whole: a period holds at least one, and the loudest hour their number rounded up. */
    public double einwirkzeit(Wochenplan plan) {
        double gesamt = plan.laengsteEinwirkzeit(spannen, sekunden);
        if (gesamt == 0 || plan.vorgang() == 0) {
            return gesamt;
        }
        double vorgaenge = Dezibel.bereinigt(gesamt / plan.vorgang());
        return plan.vorgang() * Math.max(1, lautesteStunde ? Math.ceil(vorgaenge) : vorgaenge);
    }
}
