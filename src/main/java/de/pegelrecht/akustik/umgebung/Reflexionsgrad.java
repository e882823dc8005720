package de.pegelrecht.akustik.umgebung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Oktave;
import java.util.Collections;
import java.util.List;

/** The share of the sound that an obstacle throws back, for each octave from the lowest up, and on which side; {@code verluste} is the same in dB. */
public record Reflexionsgrad(List<Double> jeOktave, Seite seite, List<Double> verluste) {
    /** For a wall, as seen along its line. A building reflects on its outside. */
    public enum Seite {
        BEIDE,
        LINKS,
        RECHTS
    }

    public Reflexionsgrad(List<Double> jeOktave, Seite seite) {
        this(
                jeOktave,
                seite,
                jeOktave.stream().map(grad -> -Dezibel.pegel(grad)).toList());
    }

    /** The same in all octaves and on both sides. */
    public Reflexionsgrad(double grad) {
        this(Collections.nCopies(Oktave.values().length, grad), Seite.BEIDE);
    }

    public double bei(Oktave oktave) {
        return jeOktave.get(oktave.spalte());
    }

    boolean wirkt() {
        return Collections.max(jeOktave) > 0;
    }
}
