package de.pegelrecht.fakten;

import java.time.LocalDate;

/** The level of one measured day or night. */
public record Messtag(Pruefpunkt punkt, LocalDate datum, double pegel) implements Punktbezogen {}
