package de.pegelrecht.akustik;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** An energy in each octave, which only grows. */
public final class Oktavenergie {
    private final double[] energien = new double[Oktave.values().length];

    public void addiere(Oktave oktave, double energie) {
        energien[oktave.spalte()] += energie;
    }

    public double bei(Oktave oktave) {
        return energien[oktave.spalte()];
    }

    public boolean gleicht(Oktavenergie andere) {
        return Arrays.equals(energien, andere.energien);
    }

    public double summe() {
        return DoubleStream.of(energien).sum();
    }

    /** What is left of all octaves if each keeps the share that the other has there. */
    public double durch(Oktavenergie anteile) {
        double summe = 0;
        for (int i = 0; i < energien.length; i++) {
            summe += energien[i] * anteile.energien[i];
        }
        return summe;
    }
}
