package de.pegelrecht.fakten;

/** The gate: all rows are decided, and the wording of the next steps is wanted. */
public record Entschieden() {}
