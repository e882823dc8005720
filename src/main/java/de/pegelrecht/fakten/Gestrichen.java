package de.pegelrecht.fakten;

/** A sentence that the drafts leave out in this case. */
public record Gestrichen(Baustein baustein) {}
