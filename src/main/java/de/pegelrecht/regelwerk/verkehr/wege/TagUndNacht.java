package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.Unit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A figure of the traffic by day and by night. */
public sealed interface TagUndNacht {
    @Nullable
    Double tag();

    @Nullable
    Double nacht();

    static Optional<Double> fuer(@Nullable TagUndNacht angabe, Zeit zeit) {
        return Optional.ofNullable(angabe).map(eine -> zeit == Zeit.TAG ? eine.tag() : eine.nacht());
    }

    /** A number of vehicles or trains. */
    record Verkehrsmenge(
            @Nullable @InRange(min = 0, max = 30_000, unit = Unit.NONE)
            Double tag,

            @Nullable @InRange(min = 0, max = 30_000, unit = Unit.NONE)
            Double nacht)
            implements TagUndNacht {}

    /** A share of the traffic in per cent. */
    record Verkehrsanteil(
            @Nullable @InRange(min = 0, max = 100, unit = Unit.PER_CENT)
            Double tag,

            @Nullable @InRange(min = 0, max = 100, unit = Unit.PER_CENT)
            Double nacht)
            implements TagUndNacht {}

    /** Arrivals and departures for each parking space and hour. */
    record Parkbewegungen(
            @Nullable @InRange(min = 0, max = 30, unit = Unit.NONE)
            Double tag,

            @Nullable @InRange(min = 0, max = 30, unit = Unit.NONE)
            Double nacht)
            implements TagUndNacht {}
}
