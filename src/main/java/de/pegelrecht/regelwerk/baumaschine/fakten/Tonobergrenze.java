package de.pegelrecht.regelwerk.baumaschine.fakten;

/** The most that may be added for tones. */
public record Tonobergrenze(double hoechstens) {}
