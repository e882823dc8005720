package de.pegelrecht.regelwerk.verkehr.schiene.fakten;

import de.pegelrecht.akustik.Oktave;
import java.util.List;

/** So many dB more for some of a vehicle's Teilquellen. */
public record Pegelkorrektur(List<Integer> nummern, Oktavwerte dezibel) {
    public Pegelkorrektur um(Oktavwerte werte) {
        return new Pegelkorrektur(nummern, werte);
    }

    public Pegelkorrektur umDezibel(double wert) {
        return um(Tafelbausteine.alleOktaven(wert));
    }

    public double bei(int teilquelle, Oktave oktave) {
        return nummern.contains(teilquelle) ? dezibel.bei(oktave) : 0;
    }
}
