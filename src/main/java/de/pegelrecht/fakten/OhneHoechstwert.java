package de.pegelrecht.fakten;

/** The drafts set no ceiling for this row: a condition already does, or none may be set. */
public record OhneHoechstwert(Pruefpunkt punkt) implements Punktbezogen {}
