package de.pegelrecht.regelwerk.verkehr.schiene.fakten;

/** The kinds of vehicle that the Schall 03 has tables for. */
public enum Bahnart {
    EISENBAHN,
    STRASSENBAHN,
    U_BAHN;

    /** A metro runs on a tram's tracks. */
    public Bahnart gleis() {
        return this == U_BAHN ? STRASSENBAHN : this;
    }
}
