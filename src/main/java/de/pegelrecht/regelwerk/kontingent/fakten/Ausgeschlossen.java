package de.pegelrecht.regelwerk.kontingent.fakten;

/** The plan rules this out. */
public record Ausgeschlossen(Ausschluss was) {}
