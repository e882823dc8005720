package de.pegelrecht.regelwerk.kontingent.fakten;

/** The plan has quotas for this named area, but the case has no place in it. */
public record GebietOhneOrt(String gebietsname) {}
