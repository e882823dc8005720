package de.pegelrecht.regelwerk;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Draws the parts of a case. The same seed gives the same case, but for the one own level that is raised. */
final class Zufall {
    private final Random zufall;
    private final int erhoeht;
    private final double um;
    private int eigene;

    Zufall(long saat) {
        this(saat, -1, 0);
    }

    /** Raises the own level with this number. */
    Zufall(long saat, int erhoeht, double um) {
        zufall = new Random(new SplittableRandom(saat).nextLong());
        this.erhoeht = erhoeht;
        this.um = um;
    }

    /** How many own levels have been drawn. */
    int eigene() {
        return eigene;
    }

    /** A level of the thing assessed. */
    double eigenerPegel(double von, double bis) {
        return Math.round(10 * (pegel(von, bis) + (eigene++ == erhoeht ? um : 0))) / 10.0;
    }

    double pegel(double von, double bis) {
        return Math.round(10 * (von + (bis - von) * zufall.nextDouble())) / 10.0;
    }

    /** From 0 to just below the bound. */
    int zahl(int grenze) {
        return zufall.nextInt(grenze);
    }

    boolean in(int prozent) {
        return zahl(100) < prozent;
    }

    String eines(String... texte) {
        return texte[zahl(texte.length)];
    }

    /** The text, in so many cases out of a hundred. */
    String oft(int prozent, String text) {
        return in(prozent) ? text : "";
    }

    /** The same for a text that draws own levels, which count only if it is there. */
    String oft(int prozent, Supplier<String> text) {
        return in(prozent) ? text.get() : "";
    }
}
