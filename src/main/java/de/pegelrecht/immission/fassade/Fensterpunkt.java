package de.pegelrecht.immission.fassade;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.ergebnis.Fassadenpunkt;
import java.math.BigDecimal;

/** The point before a possible window. Storeys count from 0. */
public record Fensterpunkt(String gebaeude, String richtung, int geschoss, Punkt lage) {

    public Fassadenpunkt alsErgebnis() {
        return new Fassadenpunkt(
                gebaeude, richtung, geschoss, meter(requireNonNull(lage.hoehe())), meter(lage.x()), meter(lage.y()));
    }

    private static BigDecimal meter(double wert) {
        return BigDecimal.valueOf(Math.round(wert * 100), 2);
    }
}
