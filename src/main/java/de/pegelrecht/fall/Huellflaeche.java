package de.pegelrecht.fall;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Einheit;
import de.pegelrecht.fall.format.Pflicht;
import de.pegelrecht.fall.format.Stimmig;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Levels measured at points that are spread evenly over a surface round a source.
 *
 * @param radius of a hemisphere over the ground, in place of the area
 */
public record Huellflaeche(
        @Pflicht @Bereich(von = 0, bis = 160) List<Double> pegel,

        @Nullable @Bereich(von = 0.1, bis = 1e6, einheit = Einheit.QUADRATMETER)
        Double messflaeche,

        @Nullable @Bereich(von = 0.2, bis = 100, einheit = Einheit.METER)
        Double radius)
        implements Stimmig {
    public double mittel() {
        return Dezibel.summeVon(pegel, einer -> einer) - Dezibel.pegel(pegel.size());
    }

    public double flaeche() {
        return radius != null ? 2 * Math.PI * radius * radius : requireNonNull(messflaeche);
    }

    public double schallleistung() {
        return mittel() + Dezibel.pegel(flaeche());
    }

    @Override
    public void pruefe(Einwaende einwaende) {
        if ((messflaeche == null) == (radius == null)) {
            einwaende.melde(
                    "messflaeche", "Geben Sie entweder die „messflaeche“ an oder den „radius“ einer Halbkugel.");
        }
    }
}
