package de.pegelrecht.akustik.wegsuche;

import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Wand;
import java.util.ArrayList;
import java.util.List;

/**
 * One way from a point of a source to the receiver, straight or by way of reflections.
 *
 * @param grundriss its length on the plan
 */
public record Strahl(List<Raumpunkt> punkte, List<Reflexion> reflexionen, double grundriss, double laenge) {
    /** A reflection after {@code davor} metres, at an angle to the wall's normal that has this cosine. */
    public record Reflexion(Wand wand, double davor, double cosinus) {}

    /** Between source and receiver, {@code punkte} holds one point on each of the walls; their heights do not matter. */
    static Strahl durch(List<Raumpunkt> punkte, List<Wand> waende) {
        double[] bisher = new double[punkte.size()];
        for (int i = 1; i < punkte.size(); i++) {
            bisher[i] = bisher[i - 1] + punkte.get(i - 1).grundrissabstand(punkte.get(i));
        }
        double grundriss = bisher[punkte.size() - 1];
        double laenge = Raumpunkt.laenge(
                grundriss, punkte.get(punkte.size() - 1).z() - punkte.get(0).z());
        List<Reflexion> reflexionen = new ArrayList<>(0);
        for (int i = 0; i < waende.size(); i++) {
            double quer = Math.abs(waende.get(i).aussen().tiefe(punkte.get(i)));
            reflexionen.add(new Reflexion(
                    waende.get(i),
                    bisher[i + 1] / grundriss * laenge,
                    quer / (bisher[i + 1] - bisher[i]) * grundriss / laenge));
        }
        return new Strahl(punkte, reflexionen, grundriss, laenge);
    }

    public Raumpunkt quelle() {
        return punkte.get(0);
    }

    public Raumpunkt ort() {
        return punkte.get(punkte.size() - 1);
    }

    public List<String> reflektoren() {
        return reflexionen.stream().map(eine -> eine.wand().hindernis().id()).toList();
    }

    public boolean direkt() {
        return reflexionen.isEmpty();
    }

    /** The length for the formulas, which have no value at the source itself. */
    public double abstand() {
        return Math.max(Raumpunkt.KLEINSTER_ABSTAND, laenge);
    }

    public double mittlereHoehe() {
        return (quelle().z() + ort().z()) / 2;
    }

    double hoeheBei(double weg) {
        return quelle().z() + (ort().z() - quelle().z()) * weg / grundriss;
    }

    boolean trifftSeineWaende() {
        for (Reflexion eine : reflexionen) {
            if (hoeheBei(eine.davor() / laenge * grundriss)
                    > eine.wand().hindernis().hoehe()) {
                return false;
            }
        }
        return true;
    }
}
