package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Eingebettet;
import de.pegelrecht.fall.format.Einheit;
import de.pegelrecht.fall.format.Stimmig;
import de.pegelrecht.text.German;

/** A part of a track that differs from the rest, in metres along its line. Sections may overlap. */
public record Gleisabschnitt(
        @Bereich(von = 0, bis = 1_000_000, einheit = Einheit.METER)
        double von,

        @Bereich(von = 0, bis = 1_000_000, einheit = Einheit.METER)
        double bis,

        @Eingebettet Gleiszustand zustand)
        implements Stimmig {
    /** A shorter one was meant in kilometres. */
    private static final double KUERZESTER = 2;

    @Override
    public void pruefe(Einwaende einwaende) {
        if (bis - von < KUERZESTER) {
            einwaende.melde(
                    "bis",
                    "Der Abschnitt muss mindestens " + German.number(KUERZESTER)
                            + " m nach „von“ enden. Beide zählen in Metern ab dem ersten Punkt der Linie, nicht in Kilometern.");
        }
    }
}
