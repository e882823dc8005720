package de.pegelrecht.ergebnis;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of a result: one quantity at one place and time. A figure that is unknown is null.
 *
 * @param pegel the installation's own level to 0.01 dB, before rounding and any deduction
 * @param gesamtpegel what is left of it after the deduction, plus the Vorbelastung
 * @param vergleichspegel the installation's level as it is held against the limit
 * @param vergleichspegelGesamt the total as it is held against the limit
 * @param zeitraum the day or hour that turned out worst
 * @param fassadenpunkt for a place that names a building, where the row is judged
 * @param bauphasen for a building site with phases, those in which a machine runs at this time
 * @param teilflaeche where quotas may not be added up, the one that decides; the figures above stay those of the whole
 * @param reserve for a pass, by how many dB the level could rise
 * @param minderung for an exceedance, what would end it
 */
public record Pruefung(
        @Nullable String immissionsort,
        @Nullable String vorgang,
        @Nullable Zeit zeit,
        Groesse groesse,
        boolean selten,
        @Nullable BigDecimal pegel,
        @Nullable BigDecimal gesamtpegel,
        @Nullable BigDecimal vergleichspegel,
        @Nullable BigDecimal vergleichspegelGesamt,
        @Nullable BigDecimal richtwert,
        Urteil ergebnis,
        String fundstelle,
        String begruendung,
        @Nullable String zeitraum,
        @Nullable Fassadenpunkt fassadenpunkt,
        List<Teilpegel> teilpegel,
        @Nullable List<Bauphase> bauphasen,
        @Nullable Teilflaechenpegel teilflaeche,
        @Nullable BigDecimal reserve,
        @Nullable Minderung minderung,
        List<Herleitung> herleitung) {

    /** The same row with its next steps. Not part of the public API. */
    public Pruefung mit(@Nullable BigDecimal neueReserve, @Nullable Minderung neueMinderung) {
        return new Pruefung(
                immissionsort,
                vorgang,
                zeit,
                groesse,
                selten,
                pegel,
                gesamtpegel,
                vergleichspegel,
                vergleichspegelGesamt,
                richtwert,
                ergebnis,
                fundstelle,
                begruendung,
                zeitraum,
                fassadenpunkt,
                teilpegel,
                bauphasen,
                teilflaeche,
                neueReserve,
                neueMinderung,
                herleitung);
    }
}
