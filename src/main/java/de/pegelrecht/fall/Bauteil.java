package de.pegelrecht.fall;

import de.pegelrecht.akustik.Freifeld;
import de.pegelrecht.fall.form.Bereich;
import de.pegelrecht.fall.form.Einheit;

/** A part of a building's shell that radiates the noise of the room behind it. */
public record Bauteil(
        @Bereich(von = 0, bis = 160) double innenpegel,

        @Bereich(von = 0.001, bis = 1e6, einheit = Einheit.QUADRATMETER)
        double flaeche,

        @Bereich(von = 0, bis = 100) double schalldaemmmass) {
    public double schallleistung() {
        return Freifeld.bauteil(innenpegel, schalldaemmmass, flaeche);
    }
}
