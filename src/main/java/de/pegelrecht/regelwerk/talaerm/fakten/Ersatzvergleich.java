package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.akustik.Dezibel;

/**
 * The level at a substitute place, as measured and by the prognosis.
 *
 * @param quellen how many ran
 * @param verwendet what is left of the reading without the extraneous noise
 */
public record Ersatzvergleich(Ersatzort ersatzort, int quellen, double gemessen, double verwendet, double berechnet) {
    public double leiserUm() {
        return Dezibel.bereinigt(berechnet - verwendet);
    }
}
