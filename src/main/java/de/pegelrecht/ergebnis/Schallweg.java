package de.pegelrecht.ergebnis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way from a piece of a source to an Immissionsort, with every term in dB.
 *
 * @param zeit for a road or a track, whose sound power differs by day and night; else null
 * @param von where it starts: east, north and height
 * @param schirmwert the detour over the top in m, negative if the line of sight is free; null without a screen
 * @param zuschlag directivity, solid angle and corrections that depend on the place
 * @param sonstiges foliage and housing
 * @param pegel downwind, before {@code cmet} is taken off
 */
public record Schallweg(
        String immissionsort,
        String quelle,
        Groesse groesse,
        @Nullable Zeit zeit,
        List<Double> von,
        double laenge,
        List<String> reflektoren,
        List<String> schirme,
        @Nullable Double schirmwert,
        double zuschlag,
        double sonstiges,
        double cmet,
        double pegel,
        List<Band> baender) {
    /** One octave, A-weighted: {@code pegel} is {@code lwa} and the gains, less the attenuations. */
    public record Band(
            int frequenz,
            double lwa,
            double raumwinkel,
            double abstand,
            double luft,
            double boden,
            double abschirmung,
            double reflexion,
            double pegel) {}
}
