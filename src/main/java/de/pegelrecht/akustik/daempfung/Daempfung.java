package de.pegelrecht.akustik.daempfung;

import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.wegsuche.Strahl;

/** What one band loses on one way, in dB. {@code raumwinkel} is a gain: the ground's reflection, where a method adds it. */
public record Daempfung(
        double raumwinkel, double abstand, double luft, double boden, double abschirmung, double reflexion) {
    public double summe() {
        return abstand + luft + boden + abschirmung + reflexion - raumwinkel;
    }

    /** What the walls swallow of a reflected ray. */
    static double anWaenden(Strahl strahl, Oktave oktave) {
        double verlust = 0;
        for (int i = 0; i < strahl.ordnung(); i++) {
            verlust += strahl.reflexion(i)
                    .wand()
                    .hindernis()
                    .reflexionsgrad()
                    .verluste()
                    .get(oktave.spalte());
        }
        return verlust;
    }
}
