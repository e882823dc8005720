package de.pegelrecht.regelwerk.verkehr.schiene.fakten;

/** What the speed of a part of a line means. */
public enum Betriebsweise {
    /** That of the open line, but at least this. */
    MINDESTTEMPO,
    /** This, where a tram is never allowed more. */
    LANGSAMFAHRT,
    /** This, with the propagation of a yard. */
    RANGIEREN,
    /** The locomotive's own, without rolling noise, with the propagation of a yard. */
    ABDRUECKEN
}
