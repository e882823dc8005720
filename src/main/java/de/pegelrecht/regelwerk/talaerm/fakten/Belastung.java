package de.pegelrecht.regelwerk.talaerm.fakten;

/** The level that a source counts towards. */
public enum Belastung {
    ZUSATZ,
    VOR,
    KEINE
}
