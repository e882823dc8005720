package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fakten.Massstab;
import java.util.List;

/** The upper ends of the ranges of the distance ratio, for corrections of 0, 1, 2, … dB. */
public record Entfernungstafel(List<Double> grenzen, String wortlaut) implements Massstab {
    /** Beyond its ends the table goes on by its formula. */
    public double korrektur(double verhaeltnis) {
        long erreicht = grenzen.stream()
                .filter(grenze -> Dezibel.bereinigt(verhaeltnis) <= grenze)
                .count();
        return erreicht > 0 && erreicht < grenzen.size()
                ? (double) (erreicht - 1)
                : Dezibel.runde(-2 * Dezibel.pegel(verhaeltnis), 0);
    }
}
