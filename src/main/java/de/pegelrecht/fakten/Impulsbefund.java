package de.pegelrecht.fakten;

/** By how much a meter file's Takt maxima raise its level beyond what the case has ruled on. */
public record Impulsbefund(double differenz, Ungeklaert frage) {}
