package de.pegelrecht.regelwerk.talaerm.fakten;

/** Something that the experience with comparable installations must cover, and that the case leaves out. */
public record OffenerGesichtspunkt(String schluessel, String frage) {}
