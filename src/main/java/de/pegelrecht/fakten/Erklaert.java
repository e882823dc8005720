package de.pegelrecht.fakten;

/** A fact that appears as a step in a derivation. */
public interface Erklaert {
    String erklaerung();
}
