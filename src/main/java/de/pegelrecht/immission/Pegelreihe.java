package de.pegelrecht.immission;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fakten.Bescheidwert;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import java.util.List;
import java.util.Optional;

/**
 * The level at one place and time in each period in which the installation runs, whether it comes from sources, from
 * machines, from a log or from a statement.
 *
 * @param luecken what is missing, so that the levels are only lower bounds
 * @param angabe the level that the case states for this place and time
 */
public record Pegelreihe(
        Stelle stelle, List<Zeitraumpegel> zeitraeume, List<Luecke> luecken, Optional<Pegelangabe> angabe) {
    /** Levels closer than this many dB differ only by the order of summation. */
    private static final double GLEICH = Dezibel.pegel(1 + 1e-9);

    /** The first of the loudest periods of which something is known. */
    public Optional<Zeitraumpegel> massgeblich() {
        return zeitraeume.stream()
                .filter(einer -> einer.zeile() != null)
                .reduce((erster, weiterer) -> weiterer.wert() > erster.wert() + GLEICH ? weiterer : erster);
    }

    /** Gives the row for the Beurteilungspegel, and one more where a permit names this time. */
    public void trageEin(Pegeltabelle bescheid, FactList fakten) {
        fakten.addOnce(stelle);
        fakten.add(stelle.beurteilungspegel());
        luecken.forEach(fakten::add);
        massgeblich().map(Zeitraumpegel::zeile).ifPresent(zeile -> zeile.get().trageEin(angabe, fakten));
        Bescheidwert.fuer(stelle, bescheid).forEach(fakten::add);
    }
}
