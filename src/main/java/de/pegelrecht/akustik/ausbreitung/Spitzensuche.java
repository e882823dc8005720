package de.pegelrecht.akustik.ausbreitung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.emission.Quellform;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.geometrie.Teilstueck;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Looks for the point of a line or an area from which all of its sound power is loudest. The pieces of its mean level tell
 * where to start, and a search with shrinking steps climbs from there. It is not exhaustive.
 */
final class Spitzensuche {
    /** A step that gains less than this share of the energy gains nothing. */
    private static final double NICHTS = 0.002;

    /** A point whose own way is this far below the loudest one is not estimated. */
    private static final double AUSSICHTSLOS = Dezibel.energie(-16);

    /** A point that lies this far below the loudest so far is not followed up. */
    private static final double ZU_LEISE = Dezibel.energie(-1);

    private static final int KANDIDATEN = 12;
    private static final int SPUREN = 2;
    private static final int GEDULD = 2;

    /** A point with the energy that is known or estimated for it, and the piece that it lies in with its extent. */
    private record Probe(Raumpunkt punkt, Teilstueck stueck, double weite, double energie) {}

    private final Quellform form;
    private final Raumpunkt ort;
    private final Function<Raumpunkt, List<Weg>> rechner;
    private List<Weg> lauteste = List.of();

    Spitzensuche(Quellform form, Raumpunkt ort, Function<Raumpunkt, List<Weg>> rechner) {
        this.form = form;
        this.ort = ort;
        this.rechner = rechner;
    }

    List<Weg> suche(Zerlegung zerlegung) {
        rechne(form.naechster(ort));
        List<Probe> kandidaten = kandidaten(zerlegung);
        List<Probe> proben = new ArrayList<>();
        for (Probe einer : kandidaten) {
            if (proben.size() < KANDIDATEN
                    && einer.energie() > ZU_LEISE * kandidaten.get(0).energie() * ZU_LEISE
                    && !neben(einer, proben)) {
                proben.add(new Probe(einer.punkt(), einer.stueck(), einer.weite(), rechne(einer.punkt())));
            }
        }
        geordnet(proben);
        for (int i = 0; i < Math.min(SPUREN, proben.size()); i++) {
            steige(proben.get(i), i == 0 ? 2 * GEDULD : GEDULD);
        }
        return lauteste;
    }

    /** The points with loud ways, each estimated together with the pieces of the other images that cover it. */
    private static List<Probe> kandidaten(Zerlegung zerlegung) {
        List<Zerlegung.Stuetzpunkt> punkte = zerlegung.stuetzpunkte();
        double lautester = 0;
        for (Zerlegung.Stuetzpunkt punkt : punkte) {
            lautester = Math.max(lautester, punkt.dichte());
        }
        punkte.addAll(zerlegung.ueberschneidungen(AUSSICHTSLOS * lautester));
        List<Probe> proben = new ArrayList<>();
        ToDoubleFunction<Zerlegung.Stuetzpunkt> dichten = zerlegung.dichten();
        double hoechste = lautester;
        for (Zerlegung.Stuetzpunkt punkt : punkte) {
            double dichte = punkt.dichte() > AUSSICHTSLOS * lautester ? dichten.applyAsDouble(punkt) : 0;
            if (dichte > ZU_LEISE * ZU_LEISE * hoechste) {
                hoechste = Math.max(hoechste, dichte);
                proben.add(new Probe(
                        punkt.punkt(),
                        punkt.teil().stueck(),
                        punkt.teil().stueck().ausdehnung(),
                        dichte));
            }
        }
        return geordnet(proben);
    }

    private static boolean neben(Probe neue, List<Probe> proben) {
        for (Probe probe : proben) {
            if (probe.punkt().abstand(neue.punkt()) < Math.min(probe.weite(), neue.weite()) / 3) {
                return true;
            }
        }
        return false;
    }

    private void steige(Probe anfang, int geduld) {
        Raumpunkt hier = anfang.punkt();
        double energie = anfang.energie();
        double schritt = anfang.weite() / 2;
        int ohneGewinn = 0;
        while (ohneGewinn < geduld && energie > ZU_LEISE * Weg.energie(lauteste)) {
            double bisher = energie;
            for (Raumpunkt nachbar : nachbarn(hier, schritt, anfang.stueck())) {
                double dort = rechne(nachbar);
                if (dort > energie) {
                    hier = nachbar;
                    energie = dort;
                }
            }
            if (energie <= bisher * (1 + NICHTS)) {
                schritt /= 3;
                ohneGewinn++;
            }
        }
    }

    /** Along a line; in an area towards the receiver, as the edges of shadows run, and across. */
    private List<Raumpunkt> nachbarn(Raumpunkt punkt, double schritt, Teilstueck stueck) {
        boolean linie = stueck.anzahl() == 2;
        Raumpunkt von = linie ? stueck.ecke(0) : ort;
        Raumpunkt nach = linie ? stueck.ecke(1) : punkt;
        double winkel = Math.atan2(nach.y() - von.y(), nach.x() - von.x());
        List<Raumpunkt> alle = new ArrayList<>(4);
        for (int viertel = 0; viertel < 4; viertel += linie ? 2 : 1) {
            double richtung = winkel + viertel * Math.PI / 2;
            alle.add(form.naechster(new Raumpunkt(
                    punkt.x() + schritt * Math.cos(richtung), punkt.y() + schritt * Math.sin(richtung), punkt.z())));
        }
        alle.removeIf(einer -> einer.abstand(punkt) < Raumpunkt.RAND);
        return alle;
    }

    private double rechne(Raumpunkt punkt) {
        List<Weg> wege = rechner.apply(punkt);
        double energie = Weg.energie(wege);
        lauteste = energie > Weg.energie(lauteste) || lauteste.isEmpty() ? wege : lauteste;
        return energie;
    }

    /** The loudest first. */
    private static List<Probe> geordnet(List<Probe> proben) {
        proben.sort((eine, andere) -> Double.compare(andere.energie(), eine.energie()));
        return proben;
    }
}
