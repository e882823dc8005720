package de.pegelrecht.fakten;

/** The ground that decides a row. */
public record Entscheidung(Grund grund) implements Grundhalter {}
