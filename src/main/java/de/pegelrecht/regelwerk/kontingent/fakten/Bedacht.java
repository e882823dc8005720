package de.pegelrecht.regelwerk.kontingent.fakten;

/** The rules know what to make of this. Without the fact, a case that holds it is refused. */
public record Bedacht(Besonderheit was) {}
