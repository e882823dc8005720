package de.pegelrecht.immission;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Pegelangabe;
import java.util.List;
import java.util.Optional;

/**
 * What is known of the peak at one place and time, whether from sources, machines or a log, and from a statement.
 *
 * @param ermittelt the highest peak that is computed or measured
 * @param unvollstaendig some of the noise has no peak of its own, so a higher stated peak does not contradict the case
 * @param angabe the peak that the case states
 * @param vermutet the highest peak that a Gegenprobe takes such noise to have
 * @param luecken what is missing, so that the peak is only a lower bound
 */
public record Spitzenwerte(
        Stelle stelle,
        Optional<Zeilenpegel> ermittelt,
        boolean unvollstaendig,
        Optional<Pegelangabe> angabe,
        double vermutet,
        List<Luecke> luecken) {

    /** Gives the row for the peak, and tells whether there is one. */
    public boolean trageEin(FactList fakten) {
        Pruefpunkt punkt = stelle.spitzenpegel();
        double angegeben = angabe.map(Pegelangabe::wert).orElse(Dezibel.STILLE);
        Optional<Zeilenpegel> eigener = ermittelt
                .filter(zeile -> zeile.pegel().wert() != Dezibel.STILLE)
                .filter(zeile -> !unvollstaendig || angegeben <= zeile.pegel().wert());
        double bekannt = eigener.map(zeile -> zeile.pegel().wert()).orElse(angegeben);
        double hoechster = Math.max(vermutet, bekannt);
        if (eigener.isPresent() && vermutet <= bekannt) {
            eigener.get().trageEin(angabe, fakten);
        } else if (hoechster != Dezibel.STILLE) {
            fakten.add(Anlagenpegel.angegeben(punkt, hoechster));
        } else if (luecken.isEmpty()) {
            return false;
        }
        luecken.forEach(fakten::add);
        fakten.addOnce(stelle);
        fakten.add(punkt);
        return true;
    }
}
