package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Einheit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A number of vehicles or trains by day and by night. */
public record Verkehrsmenge(
        @Nullable @Bereich(von = 0, bis = 30_000, einheit = Einheit.OHNE)
        Double tag,

        @Nullable @Bereich(von = 0, bis = 30_000, einheit = Einheit.OHNE)
        Double nacht) {
    public static Optional<Double> fuer(@Nullable Verkehrsmenge menge, Zeit zeit) {
        return Optional.ofNullable(menge).map(eine -> zeit == Zeit.TAG ? eine.tag : eine.nacht);
    }
}
