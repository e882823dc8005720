package de.pegelrecht.fall;

/** How the levels of a case were obtained. */
public enum Ermittlung {
    PROGNOSE,
    MESSUNG
}
