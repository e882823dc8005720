package de.pegelrecht.fakten;

/** What the reader says about a meter file. */
public record Messbefund(Bezug bezug, String datei, String text) {}
