package de.pegelrecht.immission.ausbreitung;

import de.pegelrecht.akustik.emission.Sender;
import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.fakten.Wandabstaende;
import de.pegelrecht.fall.Ausdehnung;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.fall.Prognoseverfahren;
import de.pegelrecht.fall.Quelle;
import java.util.List;

/**
 * Into how much of the space a source radiates.
 *
 * @param k0 the gain in dB over radiating into all of it, without what the method computes for the ground
 * @param waende the walls that this gain holds
 * @param anFassade it is a Bauteil that gets the gain of its building's side
 * @param offen the case does not say whether it stands at a wall
 */
public record Raumwinkel(double k0, Sender.EigeneWaende waende, boolean anFassade, boolean offen) {

    /** The gain in dB of each halving of the space. */
    private static final double HALBRAUM = 3;

    /** Unless the case says otherwise a source stands on the ground, whose reflection only ISO 9613-2 computes itself. */
    public static Raumwinkel von(Quelle quelle, Standort standort, Wandabstaende abstaende) {
        double frei = frei(standort);
        if (quelle.aufstellung() != null) {
            int waende = quelle.aufstellung().waende();
            return new Raumwinkel(
                    frei + HALBRAUM * waende, new Sender.EigeneWaende(waende, abstaende.aufstellung()), false, false);
        }
        if (quelle.k0() != null) {
            // The rough prognosis mirrors only what the solid angle does not hold.
            int waende = standort.ueberschlaegig() ? (int) Math.max(0, (quelle.k0() - frei) / HALBRAUM) : 0;
            return new Raumwinkel(quelle.k0(), new Sender.EigeneWaende(waende, abstaende.aufstellung()), false, false);
        }
        Ausdehnung wo = quelle.ausdehnung();
        Gelaende gelaende = standort.gelaende();
        if (quelle.bauteil() != null
                && abstaende.bauteil() > 0
                && standort.hindernisse().stream()
                        .anyMatch(
                                eines -> eines.umriss() != null && eines.grenztAn(wo, abstaende.bauteil(), gelaende))) {
            boolean grob = standort.ueberschlaegig();
            return new Raumwinkel(
                    grob ? frei : frei + HALBRAUM, new Sender.EigeneWaende(1, abstaende.bauteil()), !grob, grob);
        }
        boolean beschrieben = umfeldBeschrieben(quelle, standort, abstaende);
        return new Raumwinkel(
                frei,
                Sender.EigeneWaende.KEINE,
                false,
                quelle.hatLeistung() && !beschrieben && (!wo.ausgedehnt() || quelle.bauteil() != null));
    }

    private static boolean umfeldBeschrieben(Quelle quelle, Standort standort, Wandabstaende abstaende) {
        Ausdehnung wo = quelle.ausdehnung();
        return !wo.leer()
                && quelle.abstand().leer()
                && !vielleichtImGiebel(quelle, standort, abstaende.bauteil())
                && standort.hindernisse().stream()
                        .anyMatch(eines -> eines.umriss() != null
                                || eines.grenztAn(wo, abstaende.aufstellung(), standort.gelaende()));
    }

    /** A city model's building ends at its eaves, so a source above one of its sides may still have a wall behind it. */
    private static boolean vielleichtImGiebel(Quelle quelle, Standort standort, double abstand) {
        List<Hindernisangabe> darunter = standort.hindernisse().stream()
                .filter(eines -> eines.umriss() != null && eines.saeumt(quelle.ausdehnung(), abstand))
                .toList();
        return darunter.stream().anyMatch(eines -> quelle.bauteil() != null || eines.hoehe() == null)
                && darunter.stream()
                        .noneMatch(eines -> eines.grenztAn(quelle.ausdehnung(), abstand, standort.gelaende()));
    }

    /** The gain of a source in the open. */
    static double frei(Standort standort) {
        return standort.verfahren() == Prognoseverfahren.ISO_9613_2 ? 0 : HALBRAUM;
    }
}
