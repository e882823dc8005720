package de.pegelrecht.akustik.daempfung;

/** What one band loses on one way, in dB. {@code raumwinkel} is a gain: the ground's reflection, where a method adds it. */
public record Daempfung(
        double raumwinkel, double abstand, double luft, double boden, double abschirmung, double reflexion) {
    public double summe() {
        return abstand + luft + boden + abschirmung + reflexion - raumwinkel;
    }
}
