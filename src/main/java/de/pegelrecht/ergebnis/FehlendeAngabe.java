package de.pegelrecht.ergebnis;

/**
 * A fact that the case lacks.
 *
 * @param pfad where it belongs in the case file, such as {@code immissionsorte[0].vorbelastung.nacht}
 */
public record FehlendeAngabe(String pfad, String frage, String fundstelle) {}
