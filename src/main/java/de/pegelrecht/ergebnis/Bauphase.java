package de.pegelrecht.ergebnis;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A row's level in one building phase, or in several that overlap.
 *
 * @param pegel null if nothing is known of it
 * @param vollstaendig false if the level is only a lower bound
 * @param ueberschritten the level lies above the row's limit
 * @param massgeblich the row is judged by this phase
 */
public record Bauphase(
        String id, @Nullable BigDecimal pegel, boolean vollstaendig, boolean ueberschritten, boolean massgeblich) {}
