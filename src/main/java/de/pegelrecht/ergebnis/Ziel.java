package de.pegelrecht.ergebnis;

/** What a search for quotas maximises. */
public enum Ziel {
    /** First the lowest quota, then the total sound power. */
    GLEICHMAESSIG,
    /** The total sound power. */
    SUMME
}
