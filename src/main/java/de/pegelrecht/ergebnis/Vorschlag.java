package de.pegelrecht.ergebnis;

import org.jspecify.annotations.Nullable;

/**
 * One change to the case with which a row passes.
 *
 * @param quelle the source to change; null for the installation as a whole
 * @param ergebnis the row's verdict after the change
 */
public record Vorschlag(@Nullable String quelle, String text, Urteil ergebnis) {}
