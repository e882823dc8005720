package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Massstab;

/** The surcharge for each per cent of gradient above a threshold. */
public record Steigungszuschlag(double ab, double jeProzent, String wortlaut) implements Massstab {
    public double fuer(double steigung) {
        return jeProzent * Math.max(0, Math.abs(steigung) - ab);
    }
}
