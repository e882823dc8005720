package de.pegelrecht.fakten;

/**
 * The level that extraneous noise exceeds nearly all the time (L_AF95).
 *
 * @param anlageAuffaellig whether the installation's noise needs a surcharge for tones, information or impulses
 */
public record Fremdgeraeusch(Stelle stelle, double l95, Antwort anlageAuffaellig) implements Stellenbezogen {}
