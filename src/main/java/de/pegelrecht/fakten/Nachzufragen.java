package de.pegelrecht.fakten;

/** The case says under {@code nicht_bekannt} that its author does not know this, so the usual default will not do. */
public record Nachzufragen(String schluessel) {}
