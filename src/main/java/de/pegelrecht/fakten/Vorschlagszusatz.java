package de.pegelrecht.fakten;

/** What a proposal adds if the changed case passes this row in the way that it does here. */
public record Vorschlagszusatz(Pruefpunkt punkt, String text) implements Punktbezogen {}
