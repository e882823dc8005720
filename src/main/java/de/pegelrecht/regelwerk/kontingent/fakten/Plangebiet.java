package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fall.Gebiet;
import org.jspecify.annotations.Nullable;

/** The plan's area; {@code einheitlich} if all Teilflächen have the same emission quotas. */
public record Plangebiet(@Nullable Gebiet art, boolean unbeschraenkterTeil, boolean einheitlich) {}
