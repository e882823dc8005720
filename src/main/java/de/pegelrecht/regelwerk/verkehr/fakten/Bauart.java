package de.pegelrecht.regelwerk.verkehr.fakten;

/** What is built. */
public enum Bauart {
    NEUBAU,
    /** Further through lanes or tracks. */
    ERWEITERUNG,
    /** Any other considerable structural change. */
    EINGRIFF
}
