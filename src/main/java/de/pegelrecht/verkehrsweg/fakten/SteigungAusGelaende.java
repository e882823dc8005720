package de.pegelrecht.verkehrsweg.fakten;

/** A road takes its gradient from the terrain, as the mean over {@code laenge} metres. */
public record SteigungAusGelaende(Strassenangaben strasse, double laenge, boolean richtungOffen) {}
