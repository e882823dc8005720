package de.pegelrecht.immission.zeit;

import de.pegelrecht.akustik.zeit.Wochenplan;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import java.util.ArrayList;
import java.util.List;

/**
 * Use that is not rated and by which the periods get shorter, as far as nobody else is there at the same time.
 *
 * @param fest its stretches that are certain
 * @param beweglich its times whose place within their window is unknown
 * @param andere the rated use
 */
public record Zeitkuerzung(List<Sonderzeit> fest, Wochenplan beweglich, List<Wochenplan.Einsatz> andere) {
    public static final Zeitkuerzung KEINE = new Zeitkuerzung(List.of(), new Wochenplan(List.of()), List.of());

    /** The stretches of a period that are left out with all that sounds in them. */
    List<Zeitspanne> entfaellt(List<Zeitspanne> periode, List<Object> grundlagen) {
        return Zeitspanne.ohne(
                Sonderzeit.treffer(periode, fest, grundlagen),
                andere.stream().map(Wochenplan.Einsatz::fenster).toList());
    }

    /** The further seconds by which the rest gets shorter, with all use placed where it makes the level highest. */
    double weitere(List<Zeitspanne> rest) {
        if (fest.isEmpty() && beweglich.einsaetze().isEmpty()) {
            return 0;
        }
        List<Zeitspanne> frei = Zeitspanne.ohne(
                rest,
                andere.stream()
                        .filter(einer -> !einer.beweglich())
                        .map(Wochenplan.Einsatz::fenster)
                        .toList());
        List<Zeitspanne> sicher = Sonderzeit.treffer(frei, fest, new ArrayList<>());
        List<Zeitspanne> ausserhalb = Zeitspanne.ohne(rest, sicher);
        double erzwungen = 0;
        double laengste = 0;
        for (Wochenplan.Einsatz einsatz : andere) {
            Wochenplan plan = new Wochenplan(List.of(einsatz));
            double sekunden =
                    einsatz.gezaehlt() ? Math.min(1, plan.laengsteEinwirkzeit(rest)) : plan.laengsteEinwirkzeit(rest);
            erzwungen = Math.max(erzwungen, sekunden - plan.laengsteEinwirkzeit(ausserhalb));
            laengste = Math.max(laengste, einsatz.gezaehlt() && sekunden > 0 ? Zeitspanne.STUNDE : sekunden);
        }
        double kuerzung = Zeitspanne.gesamtlaenge(sicher)
                - erzwungen
                + beweglich.laengsteEinwirkzeit(Zeitspanne.ohne(frei, sicher));
        return Math.max(0, Math.min(kuerzung, Zeitspanne.gesamtlaenge(rest) - laengste));
    }
}
