package de.pegelrecht.regelwerk.verkehr.schiene.fakten;

/** The project forms or splits goods trains, so that its level is not whole without the sources of a yard. */
public record Rangierbahnhof() {}
