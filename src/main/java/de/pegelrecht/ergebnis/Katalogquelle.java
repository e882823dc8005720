package de.pegelrecht.ergebnis;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A source whose values come from the catalogue. They are the ones used, be they the catalogue's or the case's own; one
 * that is unknown or does not apply is null.
 *
 * @param lwa the sound power while it runs, without a surcharge that is listed apart
 * @param lwaJeVorgang that of one event, trip or movement, averaged over an hour
 * @param herleitung how the values came about, as German sentences
 * @param belege the rows of the catalogue that were used
 */
public record Katalogquelle(
        String quelle,
        String art,
        String titel,
        @Nullable BigDecimal lwa,
        @Nullable BigDecimal lwaJeVorgang,
        @Nullable BigDecimal ki,
        @Nullable BigDecimal kt,
        @Nullable BigDecimal lwaMax,
        @Nullable BigDecimal hoehe,
        List<String> herleitung,
        List<Beleg> belege) {
    /** Where a row's figures come from, and how far that is verified. */
    public record Beleg(String eintrag, String fundstelle, Belegstand stand) {}
}
