package de.pegelrecht.fall;

import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A meter's log at an Immissionsort, to be rated day by day.
 *
 * @param betrieb when the installation ran; what the log holds at other times is not its noise
 */
public record Messangaben(
        @Embedded Aufzeichnung aufzeichnung,
        @Nullable @InRange(min = 0, max = 30) Double kt,
        @Nullable @InRange(min = 0, max = 30) Double ki,
        @Nullable Boolean impulshaltig,
        @Nullable @InRange(min = 0, max = 10) Double cmet,
        List<Betriebszeit> betrieb)
        implements SelfChecking {
    public boolean mitTakten() {
        return Boolean.TRUE.equals(impulshaltig) && ki == null;
    }

    public List<Betriebszeit> zeiten() {
        return betrieb.isEmpty() ? List.of(Betriebszeit.IMMER) : betrieb;
    }

    @Override
    public void check(Objections objections) {
        betrieb.stream()
                .filter(zeit -> zeit.dauer() != null || zeit.anzahl() != null)
                .forEach(zeit -> objections.add(
                        zeit,
                        zeit.dauer() != null ? "dauer" : "anzahl",
                        "Wie lange und wie oft die Anlage lief, zeigt die Messung selbst. Streichen Sie die Angabe."));
        if (Boolean.FALSE.equals(impulshaltig) && ki != null && ki > 0) {
            objections.add(
                    "ki", "Ein Geräusch ohne Impulse bekommt keinen Impulszuschlag. Berichtigen Sie eine der Angaben.");
        }
    }
}
