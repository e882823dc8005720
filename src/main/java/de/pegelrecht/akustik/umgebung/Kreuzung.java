package de.pegelrecht.akustik.umgebung;

/** Where a ray passes over or through a wall: {@code weg} is how far it has come on the plan, {@code oberkante} the top there. */
public record Kreuzung(double weg, double oberkante, Wand wand, Bauwerk bauwerk) {
    public Hindernis hindernis() {
        return wand.hindernis();
    }
}
