package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Freifeld;
import java.util.List;

/** The three reductions that a screen can be sized for, its least height, and the distance assumed if none is stated. */
public record Schirmstufen(List<Double> minderungen, double mindesthoehe, double abstand) {
    public double groesste() {
        return minderungen.get(minderungen.size() - 1);
    }
    /** The smallest reduction that is enough, or else the largest. */
    public double fuer(double bedarf) {
        return minderungen.stream().filter(stufe -> stufe >= bedarf).findFirst().orElse(groesste());
    }

    public double abstandZu(Maschine maschine) {
        return maschine.schirmabstand() > 0 ? maschine.schirmabstand() : abstand;
    }

    public double schirmwert(Schirmzeile zeile, double bedarf) {
        return zeile.schirmwerte().get(minderungen.indexOf(fuer(bedarf)));
    }
    /** Rounded up to 0.1 m. */
    public double hoehe(double schirmwert, Maschine maschine) {
        return Math.max(
                mindesthoehe,
                Math.ceil(Dezibel.bereinigt(10 * Freifeld.schirmhoehe(schirmwert, abstandZu(maschine)))) / 10);
    }
}
