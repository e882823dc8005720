package de.pegelrecht.fakten;

/** Someone has applied for a permit, so that there is an addressee for drafts. */
public record Antrag() {}
