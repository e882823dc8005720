package de.pegelrecht.fakten;

/** A stretch of a meter file that the case leaves out. */
public record Messausschluss(Bezug bezug, String zeitraum, String grund) {}
