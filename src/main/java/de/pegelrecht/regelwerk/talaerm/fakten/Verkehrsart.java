package de.pegelrecht.regelwerk.talaerm.fakten;

/** Where a vehicle makes its noise, and on whose account. */
public enum Verkehrsart {
    /** The installation's own traffic on its grounds. */
    BETRIEBSGRUNDSTUECK,
    /** The installation's own traffic entering or leaving. */
    EIN_AUSFAHRT,
    /** Traffic on the grounds that has nothing to do with the installation. */
    BETRIEBSFREMD,
    /** Traffic on public roads. */
    OEFFENTLICH
}
