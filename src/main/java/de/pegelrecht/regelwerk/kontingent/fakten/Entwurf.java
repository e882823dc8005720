package de.pegelrecht.regelwerk.kontingent.fakten;

/** Quotas have been found, and their wording is wanted. */
public record Entwurf(boolean mitSektoren) {}
