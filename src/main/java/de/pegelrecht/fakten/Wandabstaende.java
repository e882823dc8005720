package de.pegelrecht.fakten;

/** Up to these distances a Bauteil is part of a façade, and a source stands at a wall. */
public record Wandabstaende(double bauteil, double aufstellung) {
    public static final Wandabstaende KEINE = new Wandabstaende(0, 0);
}
