package de.pegelrecht.verkehrsweg.fakten;

/** What a project does to protect its neighbours from noise. */
public enum Schutzart {
    ABSCHIRMUNG,
    BELAG,
    TEMPO,
    GLEIS,
    KEINER
}
