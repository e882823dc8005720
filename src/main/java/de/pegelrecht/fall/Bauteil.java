package de.pegelrecht.fall;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Freifeld;
import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Einheit;
import de.pegelrecht.fall.format.Stimmig;
import org.jspecify.annotations.Nullable;

/** A part of a building's shell that radiates the noise of the room behind it. */
public record Bauteil(
        @Nullable @Bereich(von = 0, bis = 160) Double innenpegel,
        @Nullable Raum raum,

        @Bereich(von = 0.001, bis = 1e6, einheit = Einheit.QUADRATMETER)
        double flaeche,

        @Bereich(von = 0, bis = 100) double schalldaemmmass)
        implements Stimmig {

    /** A room whose level follows from the sound power in it. */
    public record Raum(
            @Bereich(von = 0, bis = 200) double lwa,

            @Nullable @Bereich(von = 0.1, bis = 1e6, einheit = Einheit.QUADRATMETER)
            Double absorptionsflaeche,

            @Nullable @Bereich(von = 0.05, bis = 60, einheit = Einheit.SEKUNDEN)
            Double nachhallzeit,

            @Nullable @Bereich(von = 1, bis = 1e7, einheit = Einheit.KUBIKMETER)
            Double volumen)
            implements Stimmig {
        double innenpegel() {
            return absorptionsflaeche != null
                    ? Freifeld.innenpegel(lwa, absorptionsflaeche)
                    : Freifeld.innenpegel(lwa, requireNonNull(nachhallzeit), requireNonNull(volumen));
        }

        @Override
        public void pruefe(Einwaende einwaende) {
            if ((absorptionsflaeche != null) == (nachhallzeit != null && volumen != null)) {
                einwaende.melde(
                        "absorptionsflaeche",
                        "Geben Sie entweder „absorptionsflaeche“ an oder „nachhallzeit“ und „volumen“.");
            }
        }
    }

    public double schallleistung() {
        return Freifeld.bauteil(pegelDahinter(), schalldaemmmass, flaeche);
    }

    public double pegelDahinter() {
        return raum != null ? raum.innenpegel() : requireNonNull(innenpegel);
    }

    @Override
    public void pruefe(Einwaende einwaende) {
        if ((innenpegel == null) == (raum == null)) {
            einwaende.melde("innenpegel", "Geben Sie entweder „innenpegel“ oder „raum“ an.");
        }
    }
}
