package de.pegelrecht.ergebnis;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The Teilfläche that decides a row where a plan excludes adding up quotas.
 *
 * @param pegel of the sources that lie on it, or may
 * @param vergleichspegel that level as it is held against the quota
 * @param richtwert its own quota, rounded alike; null if the plan allows no noise there
 */
public record Teilflaechenpegel(
        String id,
        BigDecimal pegel,
        BigDecimal vergleichspegel,
        @Nullable BigDecimal richtwert) {}
