package de.pegelrecht.regelwerk.verkehr.schiene.fakten;

import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import java.util.List;

/** A figure for each octave, from 63 Hz up. */
public record Oktavwerte(List<Double> werte) {
    public Oktavwerte {
        if (werte.size() != Oktave.values().length) {
            throw new RegelnFehlerhaft(
                    "Eine Zeile nach Oktaven braucht acht Werte, von 63 bis 8000 Hz, nicht " + werte.size() + ".");
        }
    }

    public double bei(Oktave oktave) {
        return werte.get(oktave.spalte());
    }
}
