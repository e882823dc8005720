package de.pegelrecht.fakten;

/** The case has no applicant, whatever its occasion. */
public record OhneAntrag() {}
