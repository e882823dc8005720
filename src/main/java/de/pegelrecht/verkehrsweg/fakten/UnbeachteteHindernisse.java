package de.pegelrecht.verkehrsweg.fakten;

/** The case has obstacles, and a route without coordinates that they cannot affect. */
public record UnbeachteteHindernisse() {}
