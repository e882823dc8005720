package de.pegelrecht.regelwerk.baulaerm.fakten;

/** The machine was measured at the Immissionsort itself. */
public record AmOrtGemessen(Maschine maschine) {}
