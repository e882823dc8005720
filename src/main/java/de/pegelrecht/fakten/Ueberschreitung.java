package de.pegelrecht.fakten;

/** A measured day or night on which the installation alone exceeds the Richtwert. */
public record Ueberschreitung(Messtag tag) {}
