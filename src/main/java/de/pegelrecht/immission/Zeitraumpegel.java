package de.pegelrecht.immission;

import de.pegelrecht.immission.zeit.Zeitraster;
import de.pegelrecht.immission.zeit.Zeitraum;
import org.jspecify.annotations.Nullable;

/**
 * The installation's level in one period, after any deduction for measurement.
 *
 * @param zeitraum null for a stated level
 * @param periode null unless the level comes from sources
 */
public record Zeitraumpegel(
        String text, double wert, boolean sonntag, @Nullable Zeitraum zeitraum, Zeitraster.@Nullable Periode periode) {}
