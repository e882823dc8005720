package de.pegelrecht.regelwerk.baulaerm.fakten;

/** The building site; {@code dringlich} means urgently needed against a danger or in the public interest. */
public record Baustelle(boolean gewerblich, boolean bodenschaetze, boolean mildereMittelErfolglos, boolean dringlich) {}
