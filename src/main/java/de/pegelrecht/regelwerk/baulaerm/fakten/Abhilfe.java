package de.pegelrecht.regelwerk.baulaerm.fakten;

/** What can be done about the noise of one kind of machine. */
public record Abhilfe(Maschinenart art, String text) {}
