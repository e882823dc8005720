package de.pegelrecht.regelwerk.verkehr.fakten;

/** The method of 1990 applies to this project. */
public record AltesVerfahren() {}
