package de.pegelrecht.fakten;

/** The ground that goes before all other regular grounds of its row. */
public record Regelergebnis(Grund grund) implements Befund {}
