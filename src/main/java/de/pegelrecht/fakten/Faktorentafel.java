package de.pegelrecht.fakten;

import de.pegelrecht.akustik.Tafelrechnung;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import java.util.List;

/** The printed factors for level differences of 0 to 9 dB, with which whole-dB levels are averaged and added. */
public record Faktorentafel(List<Double> faktoren, String wortlaut) implements Massstab {
    public Faktorentafel {
        if (faktoren.size() != 10) {
            throw new RegelnFehlerhaft("Die Tafel braucht zehn Zahlen, für 0 bis 9 dB.");
        }
    }

    public Tafelrechnung rechnung() {
        return new Tafelrechnung(faktoren);
    }
}
