package de.pegelrecht.regelwerk.talaerm.fakten;

/** The case may be decided on experience, without a prognosis. */
public record VerzichtMoeglich() {}
