package de.pegelrecht.regelwerk.baulaerm.fakten;

/** The rules know what a {@link Baustellenprognose} must say. */
public record PrognoseBedacht() {}
