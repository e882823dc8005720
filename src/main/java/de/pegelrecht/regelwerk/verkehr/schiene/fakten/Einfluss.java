package de.pegelrecht.regelwerk.verkehr.schiene.fakten;

/** The table that a correction for the track belongs to. */
public enum Einfluss {
    FAHRBAHN,
    BAHNUEBERGANG,
    MASSNAHME,
    BRUECKE,
    KURVE,
    GEFAELLE
}
