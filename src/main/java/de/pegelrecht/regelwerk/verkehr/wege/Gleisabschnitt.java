package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.text.German;

/** A part of a track that differs from the rest, in metres along its line. Sections may overlap. */
public record Gleisabschnitt(
        @InRange(min = 0, max = 1_000_000, unit = Unit.METRE)
        double von,

        @InRange(min = 0, max = 1_000_000, unit = Unit.METRE)
        double bis,

        @Embedded Gleiszustand zustand)
        implements SelfChecking {
    /** A shorter one was meant in kilometres. */
    private static final double KUERZESTER = 2;

    @Override
    public void check(Objections objections) {
        if (bis - von < KUERZESTER) {
            objections.add(
                    "bis",
                    "Der Abschnitt muss mindestens " + German.number(KUERZESTER)
                            + " m nach „von“ enden. Beide zählen in Metern ab dem ersten Punkt der Linie, nicht in Kilometern.");
        }
    }
}
