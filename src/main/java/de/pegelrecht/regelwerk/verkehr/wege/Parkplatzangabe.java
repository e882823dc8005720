package de.pegelrecht.regelwerk.verkehr.wege;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.fall.Umriss;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.verkehrsweg.fakten.Strassenangaben;
import org.jspecify.annotations.Nullable;

/**
 * A public car park.
 *
 * @param hoehe of a parking deck above the ground
 * @param art the vehicles that it is for
 * @param typ what it serves, which gives the usual movements
 */
public record Parkplatzangabe(
        String id,
        Umriss umriss,

        @Nullable @InRange(min = 0, max = 100, unit = Unit.METRE)
        Double hoehe,

        @Nullable String art,

        @Nullable @InRange(min = 0, max = 50_000, unit = Unit.NONE)
        Integer stellplaetze,

        TagUndNacht.@Nullable Parkbewegungen bewegungen,
        @Nullable String typ)
        implements Strecke {

    @Override
    public Querschnitt querschnitt() {
        return Querschnitt.OHNE;
    }

    public double ueberGrund() {
        return requireNonNullElse(hoehe, 0.0);
    }

    /** The rules choose its method as a road's; it has no gradient, junction or surface to ask about. */
    Strassenangaben fakt(int nummer) {
        return new Strassenangaben(nummer, id, false, true, true, false);
    }
}
