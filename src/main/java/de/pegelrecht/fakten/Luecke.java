package de.pegelrecht.fakten;

/**
 * A row's level lacks an input.
 *
 * @param pfad where it belongs in the case file
 * @param was what it is, as the subject of a sentence
 */
public record Luecke(Pruefpunkt punkt, String pfad, String was) implements Punktbezogen {}
