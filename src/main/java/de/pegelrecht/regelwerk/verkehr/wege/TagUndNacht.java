package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Einheit;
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
            @Nullable @Bereich(von = 0, bis = 30_000, einheit = Einheit.OHNE)
            Double tag,

            @Nullable @Bereich(von = 0, bis = 30_000, einheit = Einheit.OHNE)
            Double nacht)
            implements TagUndNacht {}

    /** A share of the traffic in per cent. */
    record Verkehrsanteil(
            @Nullable @Bereich(von = 0, bis = 100, einheit = Einheit.PROZENT)
            Double tag,

            @Nullable @Bereich(von = 0, bis = 100, einheit = Einheit.PROZENT)
            Double nacht)
            implements TagUndNacht {}

    /** Arrivals and departures for each parking space and hour. */
    record Parkbewegungen(
            @Nullable @Bereich(von = 0, bis = 30, einheit = Einheit.OHNE)
            Double tag,

            @Nullable @Bereich(von = 0, bis = 30, einheit = Einheit.OHNE)
            Double nacht)
            implements TagUndNacht {}
}
