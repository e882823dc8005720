package de.pegelrecht.fakten;

/** These obstacles throw back so little, in some octave at least, that the method leaves it out. */
public record SchwacheReflexion(String hindernisse) {}
