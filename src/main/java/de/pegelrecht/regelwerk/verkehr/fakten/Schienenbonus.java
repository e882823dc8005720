package de.pegelrecht.regelwerk.verkehr.fakten;

/** The Schienenbonus applies to this project. */
public record Schienenbonus(double abschlag) {}
