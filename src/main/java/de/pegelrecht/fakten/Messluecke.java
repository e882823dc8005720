package de.pegelrecht.fakten;

/** A row's log has small gaps, which could raise its level by {@code mehr} dB. */
public record Messluecke(Pruefpunkt punkt, double mehr) implements Punktbezogen {}
