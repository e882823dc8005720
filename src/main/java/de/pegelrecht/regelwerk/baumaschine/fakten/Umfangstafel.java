package de.pegelrecht.regelwerk.baumaschine.fakten;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fakten.Massstab;
import java.util.List;

/** The lower ends of the ranges of the measuring line's length, from the lowest correction up, and the radius referred to. */
public record Umfangstafel(int niedrigste, List<Double> grenzen, double radius, String wortlaut) implements Massstab {
    /** Beyond its ends the table goes on by its formula. */
    public double korrektur(double umfang) {
        long erreicht = grenzen.stream().filter(grenze -> umfang >= grenze).count();
        return erreicht > 0 && erreicht < grenzen.size()
                ? (double) (niedrigste + erreicht - 1)
                : Dezibel.runde(2 * Dezibel.pegel(umfang / (2 * Math.PI * radius)), 0);
    }
}
