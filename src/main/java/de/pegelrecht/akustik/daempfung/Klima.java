package de.pegelrecht.akustik.daempfung;

import de.pegelrecht.akustik.Oktave;
import java.util.List;

/** One of the climates for which DIN ISO 9613-2 lists the air's absorption, in dB/km by octave. */
public record Klima(int temperatur, int luftfeuchte, List<Double> absorption) {
    /** The first is the one that prognoses usually take. */
    public static final List<Klima> ALLE = List.of(
            new Klima(10, 70, List.of(0.1, 0.4, 1.0, 1.9, 3.7, 9.7, 32.8, 117.0)),
            new Klima(20, 70, List.of(0.1, 0.3, 1.1, 2.8, 5.0, 9.0, 22.9, 76.6)),
            new Klima(30, 70, List.of(0.1, 0.3, 1.0, 3.1, 7.4, 12.7, 23.1, 59.3)),
            new Klima(15, 20, List.of(0.3, 0.6, 1.2, 2.7, 8.2, 28.2, 88.8, 202.0)),
            new Klima(15, 50, List.of(0.1, 0.5, 1.2, 2.2, 4.2, 10.8, 36.2, 129.0)),
            new Klima(15, 80, List.of(0.1, 0.3, 1.1, 2.4, 4.1, 8.3, 23.7, 82.8)));

    double daempfung(Oktave oktave, double meter) {
        return absorption.get(oktave.spalte()) * meter / 1000;
    }
}
