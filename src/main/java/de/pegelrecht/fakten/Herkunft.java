package de.pegelrecht.fakten;

/** Where a level comes from. */
public enum Herkunft {
    /** The case states the finished level. */
    ANGEGEBEN,
    /** From the sources' levels at the Immissionsort. */
    QUELLENPEGEL,
    /** At least in part from sound power and distance alone. */
    UEBERSCHLAEGIG,
    /** By a method that follows the sound along its way. */
    DETAILLIERT,
    /** From a meter's log. */
    AUFZEICHNUNG
}
