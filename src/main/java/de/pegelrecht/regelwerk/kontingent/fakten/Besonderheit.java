package de.pegelrecht.regelwerk.kontingent.fakten;

/** What a case can hold that the rules of release 1.0.0 do not know. */
public enum Besonderheit {
    ORT_IM_PLANGEBIET,
    NUR_EINE_ZEIT,
    PEGEL_AUS_QUELLEN
}
