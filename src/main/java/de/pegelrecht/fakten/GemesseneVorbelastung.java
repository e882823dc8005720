package de.pegelrecht.fakten;

/** The stated Vorbelastung here was measured, and so much is taken off it. */
public record GemesseneVorbelastung(Stelle stelle, double abschlag) implements Stellenbezogen {}
