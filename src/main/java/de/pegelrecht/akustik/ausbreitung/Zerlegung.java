package de.pegelrecht.akustik.ausbreitung;

import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.geometrie.Teilstueck;
import de.pegelrecht.akustik.wegsuche.Spiegelbild;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Splits a line or an area until splitting no longer matters. Each piece is computed whole, as two halves, and from its
 * corners, which show a jump in level that the halves miss. The piece where these differ most is split next, until all
 * differences together are small.
 */
final class Zerlegung {
    /** Of the total energy; 0.017 dB for all differences together, whatever their signs. */
    private static final double TOLERANZ = 0.004;
    /** Ends the work where a receiver all but touches its source. */
    private static final int MEISTE_SCHRITTE = 50_000;

    /** Where the level is smooth, the corners differ from the middle about this many times more than the halves do. */
    private static final double ECKEN_ZU_HAELFTEN = 4;

    /** The way, if any, from so many metres or square metres at a point by way of one image of the receiver. */
    interface Rechner {
        List<Weg> wege(Raumpunkt von, double mass, Spiegelbild bild);
    }

    private record Teil(
            Spiegelbild bild, List<Teilstueck> haelften, List<List<Weg>> wege, double energie, double fehler) {}

    private final Rechner rechner;

    private final PriorityQueue<Teil> teile =
            new PriorityQueue<>(Comparator.comparingDouble(Teil::fehler).reversed());
    private double energie;
    private double fehler;

    Zerlegung(Rechner rechner) {
        this.rechner = rechner;
    }

    void nimm(Teilstueck stueck, Spiegelbild bild) {
        nimm(stueck, bild, rechner.wege(stueck.mitte(), stueck.mass(), bild));
    }

    List<Weg> wege() {
        for (int schritt = 0; schritt < MEISTE_SCHRITTE && !teile.isEmpty() && fehler > TOLERANZ * energie; schritt++) {
            teile(teile.remove());
        }
        return teile.stream()
                .flatMap(teil -> teil.wege().stream())
                .flatMap(List::stream)
                .toList();
    }

    /** A hair inside, because the corners themselves lie on the edges of shadows. */
    private double ausEcken(Teilstueck stueck, Spiegelbild bild) {
        Raumpunkt mitte = stueck.mitte();
        double mass = stueck.mass() / stueck.ecken().size();
        double summe = 0;
        for (Raumpunkt ecke : stueck.ecken()) {
            summe += Weg.energie(rechner.wege(ecke.richtung(mitte, 0.02), mass, bild));
        }
        return summe;
    }

    private void teile(Teil teil) {
        energie -= teil.energie();
        fehler -= teil.fehler();
        for (int i = 0; i < teil.haelften().size(); i++) {
            nimm(teil.haelften().get(i), teil.bild(), teil.wege().get(i));
        }
    }

    private void nimm(Teilstueck stueck, Spiegelbild bild, List<Weg> ganz) {
        List<Teilstueck> haelften = stueck.haelften();
        List<List<Weg>> wege = new ArrayList<>(2);
        double fein = 0;
        for (Teilstueck haelfte : haelften) {
            wege.add(rechner.wege(haelfte.mitte(), haelfte.mass(), bild));
            fein += Weg.energie(wege.get(wege.size() - 1));
        }
        double grob = Weg.energie(ganz);
        double abweichung =
                Math.max(Math.abs(fein - grob), Math.abs(ausEcken(stueck, bild) - grob) / ECKEN_ZU_HAELFTEN);
        teile.add(new Teil(bild, haelften, wege, fein, abweichung));
        energie += fein;
        fehler += abweichung;
    }
}
