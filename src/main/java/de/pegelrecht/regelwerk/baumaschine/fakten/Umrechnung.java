package de.pegelrecht.regelwerk.baumaschine.fakten;

/** How a Gesamtwirkpegel becomes the Emissionspegel. */
public enum Umrechnung {
    NACH_UMFANG,
    NACH_LAENGE,
    OHNE_UMRECHNUNG
}
