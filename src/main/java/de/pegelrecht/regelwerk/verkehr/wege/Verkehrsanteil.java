package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Einheit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A share of the traffic in per cent, by day and by night. */
public record Verkehrsanteil(
        @Nullable @Bereich(von = 0, bis = 100, einheit = Einheit.PROZENT)
        Double tag,

        @Nullable @Bereich(von = 0, bis = 100, einheit = Einheit.PROZENT)
        Double nacht) {
    public static Optional<Double> fuer(@Nullable Verkehrsanteil anteil, Zeit zeit) {
        return Optional.ofNullable(anteil).map(einer -> zeit == Zeit.TAG ? einer.tag : einer.nacht);
    }
}
