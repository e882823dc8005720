package de.pegelrecht.akustik.ausbreitung;

import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.geometrie.Teilstueck;
import de.pegelrecht.akustik.wegsuche.Spiegelbild;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Splits a line or an area until splitting no longer matters. Each piece is first computed from its middle. One that may
 * hold much of the error is examined: as two halves, and from its corners, which show a jump in level that the halves miss.
 * Where these differ most, it is split. This goes on until all errors together are small.
 */
final class Zerlegung {
    /** Of the total energy; 0.05 dB for all errors together, whatever their signs. */
    private static final double TOLERANZ = 0.012;

    /** A source of at most so many reflected pieces costs little, so all are examined, and to 0.017 dB. */
    private static final int WENIGE = 40;

    private static final double TOLERANZ_BEI_WENIGEN = 0.004;

    /** The error taken for a reflected piece that has not been examined. A direct one may be all wrong, as its side paths jump. */
    private static final double VERMUTET = 0.1;

    /** Ends the work where a receiver all but touches its source. */
    private static final int MEISTE_SCHRITTE = 100_000;

    /** Where the level is smooth, the corners differ from the middle about this many times more than the halves do. */
    private static final double ECKEN_ZU_HAELFTEN = 4;

    /** The way from so many metres or square metres at a point by way of one image of the receiver; null if there is none. */
    interface Rechner {
        @Nullable
        Weg weg(Raumpunkt von, double mass, Spiegelbild bild);
    }

    /** A piece as one image of the receiver sees it, with the way from its middle. */
    record Teil(
            Teilstueck stueck, Spiegelbild bild, @Nullable Weg weg, double energie) {}

    /** A piece with the error that it may hold; {@code haelften} is empty until it has been examined. */
    private record Schaetzung(Teil ganz, List<Teil> haelften, double energie, double fehler) {}

    /** A point of a piece that has been computed, with the energy that a metre or square metre brings from there. */
    record Stuetzpunkt(Raumpunkt punkt, Teil teil, double dichte) {}

    private final Rechner rechner;
    private final List<Teil> erste = new ArrayList<>();
    private final List<Stuetzpunkt> stuetzpunkte = new ArrayList<>();
    private final PriorityQueue<Schaetzung> offene =
            new PriorityQueue<>((eine, andere) -> Double.compare(andere.fehler(), eine.fehler()));
    private double energie;
    private double fehler;

    Zerlegung(Rechner rechner) {
        this.rechner = rechner;
    }

    void nimm(Teilstueck stueck, Spiegelbild bild) {
        erste.add(teil(stueck, bild));
    }

    /** Call it once, after all pieces. */
    void verfeinere() {
        boolean wenige =
                erste.stream().filter(teil -> !teil.bild().waende().isEmpty()).count() <= WENIGE;
        for (Teil teil : erste) {
            double vermutet = (teil.bild().waende().isEmpty() ? 1 : VERMUTET) * teil.energie();
            // A silent middle says nothing about the rest.
            merke(
                    wenige || vermutet == 0
                            ? untersucht(teil)
                            : new Schaetzung(teil, List.of(), teil.energie(), vermutet));
        }
        double toleranz = wenige ? TOLERANZ_BEI_WENIGEN : TOLERANZ;
        for (int schritt = 0;
                schritt < MEISTE_SCHRITTE && !offene.isEmpty() && fehler > toleranz * energie;
                schritt++) {
            Schaetzung groesste = offene.remove();
            energie -= groesste.energie();
            fehler -= groesste.fehler();
            teile(groesste).forEach(teil -> merke(untersucht(teil)));
        }
    }

    /** The pieces that have a way. */
    List<Teil> teile() {
        List<Teil> alle = new ArrayList<>();
        offene.forEach(eine -> alle.addAll(teile(eine)));
        alle.removeIf(teil -> teil.weg() == null);
        return alle;
    }

    List<Stuetzpunkt> stuetzpunkte() {
        return stuetzpunkte;
    }

    private static List<Teil> teile(Schaetzung schaetzung) {
        return schaetzung.haelften().isEmpty() ? List.of(schaetzung.ganz()) : schaetzung.haelften();
    }

    private void merke(Schaetzung schaetzung) {
        offene.add(schaetzung);
        energie += schaetzung.energie();
        fehler += schaetzung.fehler();
    }

    private Schaetzung untersucht(Teil ganz) {
        List<Teil> haelften = new ArrayList<>(2);
        double fein = 0;
        for (Teilstueck haelfte : ganz.stueck().haelften()) {
            haelften.add(teil(haelfte, ganz.bild()));
            fein += haelften.get(haelften.size() - 1).energie();
        }
        return new Schaetzung(
                ganz,
                haelften,
                fein,
                Math.max(
                        Math.abs(fein - ganz.energie()),
                        Math.abs(ausEcken(ganz) - ganz.energie()) / ECKEN_ZU_HAELFTEN));
    }

    /** A hair inside, because the corners themselves lie on the edges of shadows. */
    private double ausEcken(Teil teil) {
        Raumpunkt mitte = teil.stueck().mitte();
        double mass = teil.stueck().mass() / teil.stueck().ecken().size();
        double summe = 0;
        for (Raumpunkt ecke : teil.stueck().ecken()) {
            Raumpunkt punkt = ecke.richtung(mitte, 0.02);
            Weg weg = rechner.weg(punkt, mass, teil.bild());
            if (weg != null) {
                summe += weg.energie();
                stuetzpunkte.add(new Stuetzpunkt(punkt, teil, weg.energie() / mass));
            }
        }
        return summe;
    }

    private Teil teil(Teilstueck stueck, Spiegelbild bild) {
        Raumpunkt mitte = stueck.mitte();
        double mass = stueck.mass();
        Weg weg = rechner.weg(mitte, mass, bild);
        Teil teil = new Teil(stueck, bild, weg, weg == null ? 0 : weg.energie());
        stuetzpunkte.add(new Stuetzpunkt(mitte, teil, teil.energie() / mass));
        return teil;
    }
}
