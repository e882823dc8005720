package de.pegelrecht.fall;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.NotEmpty;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Levels measured at points that are spread evenly over a surface round a source.
 *
 * @param radius of a hemisphere over the ground, in place of the area
 */
public record Huellflaeche(
        @NotEmpty @InRange(min = 0, max = 160) List<Double> pegel,

        @Nullable @InRange(min = 0.1, max = 1e6, unit = Unit.SQUARE_METRE)
        Double messflaeche,

        @Nullable @InRange(min = 0.2, max = 100, unit = Unit.METRE)
        Double radius)
        implements SelfChecking {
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
    public void check(Objections objections) {
        if ((messflaeche == null) == (radius == null)) {
            objections.add("messflaeche", "Geben Sie entweder die „messflaeche“ an oder den „radius“ einer Halbkugel.");
        }
    }
}
