package de.pegelrecht.fakten;

import de.pegelrecht.fall.Geodatenauszug;

/** Obstacles come from this file; {@code ohneReflexion} if neither it nor the case says of all how they reflect. */
public record Gebaeudedatei(Geodatenauszug auszug, boolean ohneReflexion) {}
