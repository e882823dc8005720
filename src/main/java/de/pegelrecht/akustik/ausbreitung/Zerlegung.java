package de.pegelrecht.akustik.ausbreitung;

import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.geometrie.Teilstueck;
import de.pegelrecht.akustik.wegsuche.Spiegelbild;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Splits a line or an area until splitting no longer matters. Each piece is first computed from its middle. One that may
 * hold much of the error is examined: as two halves, and from its corners, which show a jump in level that the halves miss.
 * Where these differ most, it is split. This goes on until all errors together are small.
 */
final class Zerlegung {
    /** Of the total energy; 0.05 dB for all errors together, whatever their signs. */
    private static final double TOLERANZ = 0.012;

    /** With at most so many images of the receiver a source costs little, so all pieces are examined, and to 0.017 dB. */
    static final int WENIGE = 40;

    private static final double TOLERANZ_BEI_WENIGEN = 0.004;

    /** The error taken for a reflected piece that has not been examined. A direct one may be all wrong, as its side paths jump. */
    private static final double VERMUTET = 0.1;

    /** Ends the work where a receiver all but touches its source. */
    private static final int MEISTE_SCHRITTE = 100_000;

    /** Where the level is smooth, the corners differ from the middle about this many times more than the halves do. */
    private static final double ECKEN_ZU_HAELFTEN = 4;

    /** So many of the loudest reflected pieces are laid over each other. */
    private static final int MEISTE_LAUTE = 24;

    /** A corner is computed this share of the way to the middle, since it lies on the edge of a shadow. */
    private static final double INNEN = 0.01;

    /** The way from so many metres or square metres at a point by way of one image of the receiver; null if there is none. */
    interface Rechner {
        @Nullable
        Weg weg(Raumpunkt von, double mass, Spiegelbild bild);
    }

    /** A point that has been computed, with the energy that a metre or square metre brings from there by one image. */
    record Stuetzpunkt(Raumpunkt punkt, Teil teil, double dichte) {}

    /** A piece as one image of the receiver sees it, with the way from its middle. */
    static final class Teil {
        private final Teilstueck stueck;
        private final Spiegelbild bild;
        private final Raumpunkt mitte;
        private final double mass;
        private final double energie;

        /** Null if there is none, or once its halves stand for it. */
        private @Nullable Weg weg;

        /** Empty until it has been examined. */
        private List<Teil> haelften = List.of();

        /** The energy for each metre or square metre at its corners. */
        private double[] ecken = {};

        /** One bit for each corner that was computed for this piece. */
        private int eigeneEcken;

        private double fehler;

        private Teil(Teilstueck stueck, Spiegelbild bild, Rechner rechner) {
            this.stueck = stueck;
            this.bild = bild;
            mitte = stueck.mitte();
            mass = stueck.mass();
            weg = rechner.weg(mitte, mass, bild);
            energie = weg == null ? 0 : weg.energie();
        }

        Teilstueck stueck() {
            return stueck;
        }

        Spiegelbild bild() {
            return bild;
        }

        private double genauer() {
            double summe = haelften.isEmpty() ? energie : 0;
            for (Teil haelfte : haelften) {
                summe += haelfte.energie;
            }
            return summe;
        }

        /** From the smallest piece that holds this point of it. */
        private double dichteBei(Raumpunkt punkt) {
            return haelften.size() < 2
                    ? energie / mass
                    : haelften.get(haelften.get(0).stueck.enthaelt(punkt) ? 0 : 1)
                            .dichteBei(punkt);
        }

        private void sammle(List<Stuetzpunkt> ziel, boolean alleEcken) {
            ziel.add(new Stuetzpunkt(mitte, this, energie / mass));
            for (int i = 0; i < stueck.anzahl(); i++) {
                if (alleEcken || (eigeneEcken >> i & 1) == 1) {
                    ziel.add(new Stuetzpunkt(
                            stueck.ecke(i).richtung(mitte, INNEN), this, alleEcken ? energie / mass : ecken[i]));
                }
            }
            haelften.forEach(haelfte -> haelfte.sammle(ziel, false));
        }

        private void sammleWege(List<Weg> ziel) {
            if (weg != null) {
                ziel.add(weg);
            }
            for (int i = 0; i < haelften.size(); i++) {
                haelften.get(i).sammleWege(ziel);
            }
        }

        /** NaN unless this point is its middle or one of its corners. */
        private double bekannt(Raumpunkt punkt) {
            for (int i = 0; i < ecken.length; i++) {
                if (stueck.ecke(i).gleicht(punkt)) {
                    return ecken[i];
                }
            }
            return mitte.gleicht(punkt) ? energie / mass : Double.NaN;
        }
    }

    private final Rechner rechner;
    private final List<List<Teil>> jeBild = new ArrayList<>();

    private final PriorityQueue<Teil> offene =
            new PriorityQueue<>((eines, anderes) -> Double.compare(anderes.fehler, eines.fehler));
    private double bisher;
    private double energie;
    private double fehler;

    Zerlegung(Rechner rechner) {
        this.rechner = rechner;
    }

    /** The pieces of one image come one after the other. */
    void nimm(Teilstueck stueck, Spiegelbild bild) {
        if (jeBild.isEmpty() || jeBild.get(jeBild.size() - 1).get(0).bild != bild) {
            jeBild.add(new ArrayList<>());
        }
        Teil teil = new Teil(stueck, bild, rechner);
        jeBild.get(jeBild.size() - 1).add(teil);
        bisher += teil.energie;
    }

    /** The energy of the pieces so far, each from its middle. */
    double bisher() {
        return bisher;
    }

    /** Call it once, after all pieces, with the number of all images. */
    void verfeinere(int bilder) {
        boolean wenige = bilder <= WENIGE;
        for (List<Teil> teile : jeBild) {
            for (Teil teil : teile) {
                teil.fehler = (teil.bild.direkt() ? 1 : VERMUTET) * teil.energie;
                // A silent middle says nothing about the rest.
                if (wenige || teil.fehler == 0) {
                    untersuche(teil, teil, teil);
                }
                merke(teil);
            }
        }
        double toleranz = wenige ? TOLERANZ_BEI_WENIGEN : TOLERANZ;
        for (int schritt = 0;
                schritt < MEISTE_SCHRITTE && !offene.isEmpty() && fehler > toleranz * energie;
                schritt++) {
            Teil groesstes = offene.remove();
            energie -= groesstes.genauer();
            fehler -= groesstes.fehler;
            for (Teil teil : groesstes.haelften.isEmpty() ? List.of(groesstes) : groesstes.haelften) {
                untersuche(teil, groesstes, groesstes.haelften.isEmpty() ? teil : groesstes.haelften.get(0));
                merke(teil);
            }
        }
    }

    /** The images that see any of the source. */
    Spiegelbild[] bilder() {
        return jeBild.stream().map(teile -> teile.get(0).bild).toArray(Spiegelbild[]::new);
    }

    List<Weg> wege() {
        List<Weg> wege = new ArrayList<>(2 * offene.size());
        for (Teil teil : offene) {
            teil.sammleWege(wege);
        }
        return wege;
    }

    /** The points that have been computed, and the corners of the unexamined first pieces as loud as their middles. */
    List<Stuetzpunkt> stuetzpunkte() {
        List<Stuetzpunkt> alle = new ArrayList<>();
        jeBild.forEach(teile -> teile.forEach(teil -> teil.sammle(alle, teil.haelften.isEmpty())));
        return alle;
    }

    /** The corners of the spots of an area that two reflections cover, each of which brings more than this. */
    List<Stuetzpunkt> ueberschneidungen(double dichte) {
        List<Teil> laute = new ArrayList<>();
        for (List<Teil> teile : jeBild) {
            for (Teil teil : teile) {
                if (!teil.bild.direkt() && teil.stueck.anzahl() > 2 && teil.genauer() > dichte * teil.mass) {
                    laute.add(teil);
                }
            }
        }
        laute.sort((eines, anderes) -> Double.compare(anderes.genauer() / anderes.mass, eines.genauer() / eines.mass));
        List<Stuetzpunkt> punkte = new ArrayList<>();
        for (int i = 1; i < Math.min(MEISTE_LAUTE, laute.size()); i++) {
            Teil teil = laute.get(i);
            for (Teil anderes : laute.subList(0, i)) {
                Teilstueck beide = anderes.bild == teil.bild ? null : teil.stueck.in(anderes.stueck, anderes.mitte);
                if (beide != null) {
                    Raumpunkt mitte = beide.mitte();
                    for (Raumpunkt ecke : beide.ecken()) {
                        Raumpunkt punkt = ecke.richtung(mitte, INNEN);
                        punkte.add(new Stuetzpunkt(punkt, anderes, anderes.dichteBei(punkt)));
                    }
                }
            }
        }
        return punkte;
    }

    /** What all images together would bring from a point, as far as their pieces tell. */
    ToDoubleFunction<Stuetzpunkt> dichten() {
        Teil[] teile = jeBild.stream().flatMap(List::stream).toArray(Teil[]::new);
        double[] huellen = new double[4 * teile.length];
        for (int i = 0; i < teile.length; i++) {
            Envelope huelle = teile[i].stueck.huelle();
            huellen[4 * i] = huelle.centre().x;
            huellen[4 * i + 1] = huelle.centre().y;
            huellen[4 * i + 2] = 2 / huelle.getWidth();
            huellen[4 * i + 3] = 2 / huelle.getHeight();
        }
        return bekannt -> dichteBei(bekannt, teile, huellen);
    }

    /** Each box is its middle and the inverses of its half sides, so that one comparison rules most pieces out. */
    private static double dichteBei(Stuetzpunkt bekannt, Teil[] teile, double[] huellen) {
        Raumpunkt punkt = bekannt.punkt();
        double x = punkt.x();
        double y = punkt.y();
        double summe = bekannt.dichte();
        Spiegelbild zuletzt = null;
        for (int i = 0; i < huellen.length; i += 4) {
            double ost = (x - huellen[i]) * huellen[i + 2];
            double nord = (y - huellen[i + 1]) * huellen[i + 3];
            if (ost * ost + nord * nord <= 2) {
                Teil teil = teile[i >> 2];
                if (teil.bild != zuletzt
                        && teil.bild != bekannt.teil().bild
                        && teil.bild.sieht(punkt)
                        && teil.stueck.enthaelt(punkt)) {
                    summe += teil.dichteBei(punkt);
                    zuletzt = teil.bild;
                }
            }
        }
        return summe;
    }

    private void merke(Teil teil) {
        offene.add(teil);
        energie += teil.genauer();
        fehler += teil.fehler;
    }

    /** It shares its corners with the piece that it is a half of, and with the other half. */
    private void untersuche(Teil teil, Teil ganzes, Teil nachbar) {
        double[] ecken = new double[teil.stueck.anzahl()];
        double ausEcken = 0;
        for (int i = 0; i < ecken.length; i++) {
            Raumpunkt ecke = teil.stueck.ecke(i);
            ecken[i] = ganzes.bekannt(ecke);
            ecken[i] = Double.isNaN(ecken[i]) ? nachbar.bekannt(ecke) : ecken[i];
            if (Double.isNaN(ecken[i])) {
                Raumpunkt punkt = ecke.richtung(teil.mitte, INNEN);
                Weg weg = rechner.weg(punkt, 1, teil.bild);
                ecken[i] = weg == null ? 0 : weg.energie();
                teil.eigeneEcken |= 1 << i;
            }
            ausEcken += ecken[i] * teil.mass / ecken.length;
        }
        teil.ecken = ecken;
        teil.weg = null;
        List<Teilstueck> stuecke = teil.stueck.haelften();
        Teil erste = new Teil(stuecke.get(0), teil.bild, rechner);
        teil.haelften =
                stuecke.size() == 1 ? List.of(erste) : List.of(erste, new Teil(stuecke.get(1), teil.bild, rechner));
        teil.fehler = Math.max(
                Math.abs(teil.genauer() - teil.energie), Math.abs(ausEcken - teil.energie) / ECKEN_ZU_HAELFTEN);
    }
}
