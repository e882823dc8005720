package de.pegelrecht.regelwerk.verkehr.fakten;

/** The title of a track's table names another year than the rest of the case. */
public record AnderesTabellenjahr(String gleis, String pfad, int jahr, int erwartet) {}
