package de.pegelrecht.immission;

import de.pegelrecht.immission.zeit.Zeitraster;
import de.pegelrecht.immission.zeit.Zeitraum;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The installation's level in one period.
 *
 * @param wert after any deduction for measurement
 * @param zeitraum null for a level without clock times
 * @param periode null unless the level comes from sources
 * @param zeile works out the row's level if this period decides; null if nothing is known of the period
 */
public record Zeitraumpegel(
        double wert,
        Supplier<String> name,
        boolean sonntag,
        @Nullable Zeitraum zeitraum,
        Zeitraster.@Nullable Periode periode,
        @Nullable Supplier<Zeilenpegel> zeile) {
    /** For a level without clock times. */
    public Zeitraumpegel(double wert, String name, boolean sonntag, @Nullable Supplier<Zeilenpegel> zeile) {
        this(wert, () -> name, sonntag, null, null, zeile);
    }
}
