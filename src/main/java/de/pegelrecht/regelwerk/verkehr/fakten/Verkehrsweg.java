package de.pegelrecht.regelwerk.verkehr.fakten;

/** The kind of route. */
public enum Verkehrsweg {
    STRASSE,
    SCHIENE
}
