package de.pegelrecht.fall;

import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Eingebettet;
import de.pegelrecht.fall.format.Stimmig;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A meter's log at an Immissionsort, to be rated day by day.
 *
 * @param betrieb when the installation ran; what the log holds at other times is not its noise
 */
public record Messangaben(
        @Eingebettet Aufzeichnung aufzeichnung,
        @Nullable @Bereich(von = 0, bis = 30) Double kt,
        @Nullable @Bereich(von = 0, bis = 30) Double ki,
        @Nullable Boolean impulshaltig,
        @Nullable @Bereich(von = 0, bis = 10) Double cmet,
        List<Betriebszeit> betrieb)
        implements Stimmig {
    public boolean mitTakten() {
        return Boolean.TRUE.equals(impulshaltig) && ki == null;
    }

    public List<Betriebszeit> zeiten() {
        return betrieb.isEmpty() ? List.of(Betriebszeit.IMMER) : betrieb;
    }

    @Override
    public void pruefe(Einwaende einwaende) {
        betrieb.stream()
                .filter(zeit -> zeit.dauer() != null || zeit.anzahl() != null)
                .forEach(zeit -> einwaende.melde(
                        zeit,
                        zeit.dauer() != null ? "dauer" : "anzahl",
                        "Wie lange und wie oft die Anlage lief, zeigt die Messung selbst. Streichen Sie die Angabe."));
        if (Boolean.FALSE.equals(impulshaltig) && ki != null && ki > 0) {
            einwaende.melde(
                    "ki", "Ein Geräusch ohne Impulse bekommt keinen Impulszuschlag. Berichtigen Sie eine der Angaben.");
        }
    }
}
