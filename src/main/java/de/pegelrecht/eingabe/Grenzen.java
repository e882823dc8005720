package de.pegelrecht.eingabe;

/** Limits on a case and its files, far above real use, so that a broken one is refused quickly. */
final class Grenzen {
    static final int MEGABYTE = 64;
    static final int BYTES = MEGABYTE << 20;
    static final int TIEFE = 30;
    /** Values that YAML aliases may add to a file. */
    static final int KOPIERTE_WERTE = 2_000_000;
    /** Characters in a line of YAML, whose parser takes quadratic time for one long word. */
    static final int ZEILE = 2_000_000;
    /** Characters in one value. */
    static final int TEXT = 20_000;
    /** Entries of one list. */
    static final int EINTRAEGE = 200_000;
    /** Points of one line or ring. */
    static final int PUNKTE = 50_000;
    /** Cells of all tables together. */
    static final int ZELLEN = 5_000_000;
    /** Immissionsorte times the sources, roads, tracks or Teilflächen. */
    static final int PAARE = 20_000_000;
    /** Errors after which reading stops. */
    static final int FEHLER = 200;

    private Grenzen() {}
}
