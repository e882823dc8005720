package de.pegelrecht.fakten;

import java.util.List;

/** Some level is computed from the site's geometry; {@code ohneReflexion} names the obstacles that throw nothing back. */
public record Gelaendemodell(boolean mitHindernissen, List<String> ohneReflexion) {}
