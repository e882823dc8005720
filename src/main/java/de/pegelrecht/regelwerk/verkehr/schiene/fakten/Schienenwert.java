package de.pegelrecht.regelwerk.verkehr.schiene.fakten;

import de.pegelrecht.fakten.Massstab;

/** A single figure of the Schall 03. */
public record Schienenwert(Kennzahl kennzahl, double wert, String wortlaut) implements Massstab {}
