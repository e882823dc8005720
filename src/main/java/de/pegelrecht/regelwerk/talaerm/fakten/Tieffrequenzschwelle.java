package de.pegelrecht.regelwerk.talaerm.fakten;

/** More than this between the C- and the A-weighted level is a sign of low-frequency noise. */
public record Tieffrequenzschwelle(double differenz) {}
