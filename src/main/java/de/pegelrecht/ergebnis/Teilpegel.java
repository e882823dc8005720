package de.pegelrecht.ergebnis;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What one source adds to a row's level.
 *
 * @param anteil its share of the sound energy in per cent; null for peaks, which do not add up
 */
public record Teilpegel(
        String quelle, BigDecimal pegel, @Nullable BigDecimal anteil) {}
