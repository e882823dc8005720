package de.pegelrecht.regelwerk.sport.fakten;

/** A change that no Regelbeispiel covers. */
public record OffeneAenderung(Aenderung aenderung) {}
