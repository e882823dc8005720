package de.pegelrecht.eingabe;

/** Limits on a case file, far above real use, so that a broken one is refused quickly. */
final class Grenzen {
    static final int MEGABYTE = 64;
    static final int BYTES = MEGABYTE << 20;
    static final int TIEFE = 30;

    /** Values that YAML aliases may add to a file. */
    static final int KOPIERTE_WERTE = 2_000_000;

    private Grenzen() {}
}
