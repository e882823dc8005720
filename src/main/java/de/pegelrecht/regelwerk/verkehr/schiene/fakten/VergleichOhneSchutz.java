package de.pegelrecht.regelwerk.verkehr.schiene.fakten;

/** The comparison of before and after leaves out the noise protection that the project builds along its tracks. */
public record VergleichOhneSchutz() {}
