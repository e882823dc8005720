package de.pegelrecht.regelwerk.verkehr.fakten;

/** The time for the Schienenbonus has not run out for this project. */
public record BonusNochMoeglich() {}
