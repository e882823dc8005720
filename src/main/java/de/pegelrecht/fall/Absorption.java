package de.pegelrecht.fall;

import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The share of the sound that a surface swallows, for each octave from the lowest up. */
public record Absorption(List<Double> jeOktave) {
    /** The same in all octaves. */
    public Absorption(double grad) {
        this(Collections.nCopies(Oktave.values().length, grad));
    }

    public boolean einheitlich() {
        return jeOktave.stream().distinct().count() == 1;
    }

    public double kleinste() {
        return Collections.min(jeOktave);
    }

    /** Some octave is swallowed less than the one that a method for one band takes. */
    public boolean anderswoKleiner() {
        return kleinste() < jeOktave.get(Oktave.MITTE.spalte());
    }

    public String text() {
        return einheitlich()
                ? German.number(BigDecimal.valueOf(kleinste()))
                : Stream.of(Oktave.values())
                        .map(oktave -> German.number(BigDecimal.valueOf(jeOktave.get(oktave.spalte()))) + " bei "
                                + oktave.frequenz() + "\u00a0Hz")
                        .collect(Collectors.joining("; "));
    }
}
