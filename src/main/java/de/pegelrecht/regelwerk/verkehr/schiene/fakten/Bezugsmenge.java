package de.pegelrecht.regelwerk.verkehr.schiene.fakten;

/** What the sound power of a yard's source is that of. */
public enum Bezugsmenge {
    QUELLE,
    METER,
    ELEMENT
}
