package de.pegelrecht.fakten;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.zeit.Kalender;
import de.pegelrecht.fall.SelteneEreignisse;
import de.pegelrecht.fall.Termine;
import de.pegelrecht.fall.Wochentage;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * How often rare events take place. Without {@code termine} in the case there is no such fact.
 *
 * @param eigene this installation's days in its busiest calendar year
 * @param zusammen the days of all installations; a date that several name counts once
 * @param daten the dates of this installation, as far as the case names them
 */
public record SelteneTage(
        int eigene, int zusammen, boolean andereAngegeben, List<LocalDate> daten, Antwort zugelassen) {
    public static Optional<SelteneTage> aus(SelteneEreignisse ereignisse) {
        Termine eigene = ereignisse.termine();
        if (eigene == null) {
            return Optional.empty();
        }
        return Optional.of(new SelteneTage(
                eigene.tageImJahr(),
                eigene.und(requireNonNullElse(ereignisse.andereAnlagen(), Termine.KEINE))
                        .tageImJahr(),
                ereignisse.andereAnlagen() != null,
                eigene.daten(),
                Antwort.von(ereignisse.zugelassen())));
    }

    public boolean datiert() {
        return Kalender.meisteJeJahr(daten) >= eigene;
    }

    /** The longest run of weeks with an event on one of these days. */
    public int wochenInFolge(Wochentage tage) {
        return Kalender.wochenInFolge(daten, tage.tage());
    }
}
