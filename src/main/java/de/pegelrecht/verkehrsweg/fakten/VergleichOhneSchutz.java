package de.pegelrecht.verkehrsweg.fakten;

/** The comparison of before and after leaves out the noise protection that the project builds. */
public record VergleichOhneSchutz() {}
