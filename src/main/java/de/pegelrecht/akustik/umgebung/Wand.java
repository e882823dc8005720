package de.pegelrecht.akustik.umgebung;

import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.geometrie.Teilstueck;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * One straight side of an obstacle. Its ends lie on its top.
 *
 * @param aussen for a building the side that faces the open; for a wall its left side
 * @param danach the corner after {@code bis}; null where the obstacle ends there
 * @param anfang the obstacle begins at {@code von}
 * @param front the length of the whole front that it is a part of
 */
public record Wand(
        Hindernis hindernis,
        Raumpunkt von,
        Raumpunkt bis,
        Halbebene aussen,
        @Nullable Raumpunkt danach,
        boolean anfang,
        double front) {
    /** A ray this close to a corner goes through it. */
    static final double GENAU = 1e-6;

    /** Sides that stay this close to one line make one front. */
    private static final double FLUCHT = 0.5;

    static List<Wand> von(Hindernis hindernis) {
        Geometry grundriss = hindernis.grundriss();
        List<Wand> waende = new ArrayList<>();
        if (grundriss instanceof Polygon polygon) {
            for (int ring = 0; ring <= polygon.getNumInteriorRing(); ring++) {
                LinearRing linie = ring == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(ring - 1);
                boolean aussenLinks = Orientation.isCCW(linie.getCoordinates()) == (ring > 0);
                entlang(aussenLinks ? linie : linie.reverse(), hindernis, waende);
            }
        } else {
            entlang((LineString) grundriss, hindernis, waende);
        }
        return waende;
    }

    private static void entlang(LineString linie, Hindernis hindernis, List<Wand> waende) {
        List<Raumpunkt> ecken = knicke(linie, hindernis);
        for (int i = 1; i < ecken.size(); i++) {
            Raumpunkt von = ecken.get(i - 1);
            Raumpunkt bis = ecken.get(i);
            Raumpunkt danach = i + 1 < ecken.size() ? ecken.get(i + 1) : linie.isClosed() ? ecken.get(1) : null;
            boolean anfang = i == 1 && !linie.isClosed();
            waende.add(new Wand(
                    hindernis, von, bis, Halbebene.links(von, bis), danach, anfang, von.grundrissabstand(bis)));
        }
    }

    /** Points in the middle of a straight side would make it count as several small reflectors. */
    private static List<Raumpunkt> knicke(LineString linie, Hindernis hindernis) {
        Function<Coordinate, Raumpunkt> oben = ecke -> new Raumpunkt(
                ecke.x, ecke.y, hindernis.gebaeude() || Double.isNaN(ecke.z) ? hindernis.oberkante() : ecke.z);
        List<Raumpunkt> alle = Stream.of(CoordinateArrays.removeRepeatedPoints(linie.getCoordinates()))
                .map(oben)
                .toList();
        List<Raumpunkt> knicke = new ArrayList<>(List.of(alle.get(0)));
        vereinfache(alle, knicke);
        return knicke.size() < (linie.isClosed() ? 4 : 2) ? alle : knicke;
    }

    /** Douglas and Peucker in space, since JTS would drop a kink of the top. Adds all kinks but the first point. */
    private static void vereinfache(List<Raumpunkt> punkte, List<Raumpunkt> knicke) {
        Teilstueck sehne = new Teilstueck(List.of(punkte.get(0), punkte.get(punkte.size() - 1)));
        int weitester = 0;
        double weiteste = Hindernis.RAND;
        for (int i = 1; i < punkte.size() - 1; i++) {
            double abstand = sehne.naechster(punkte.get(i)).abstand(punkte.get(i));
            if (abstand > weiteste) {
                weitester = i;
                weiteste = abstand;
            }
        }
        if (weitester == 0) {
            knicke.add(punkte.get(punkte.size() - 1));
        } else {
            vereinfache(punkte.subList(0, weitester + 1), knicke);
            vereinfache(punkte.subList(weitester, punkte.size()), knicke);
        }
    }

    /** The same, as a part of the front that it makes with those of the others that continue it. */
    Wand inFront(List<Wand> andere) {
        List<Wand> flucht = andere.stream()
                .filter(eine -> Math.abs(aussen.tiefe(eine.von)) < FLUCHT && Math.abs(aussen.tiefe(eine.bis)) < FLUCHT)
                .toList();
        double links = 0;
        double rechts = aussen.weg(bis);
        for (double davor = 0; rechts - links > davor; ) {
            davor = rechts - links;
            for (Wand eine : flucht) {
                double erstes = Math.min(aussen.weg(eine.von), aussen.weg(eine.bis));
                double letztes = Math.max(aussen.weg(eine.von), aussen.weg(eine.bis));
                if (erstes <= rechts + FLUCHT && letztes >= links - FLUCHT) {
                    links = Math.min(links, erstes);
                    rechts = Math.max(rechts, letztes);
                }
            }
        }
        return new Wand(hindernis, von, bis, aussen, danach, anfang, rechts - links);
    }

    public double grundrissabstand(Raumpunkt punkt) {
        return naechster(punkt).grundrissabstand(punkt);
    }

    /** The point of its top that is nearest on the plan. */
    public Raumpunkt naechster(Raumpunkt punkt) {
        return von.richtung(bis, Math.max(0, Math.min(1, aussen.weg(punkt) / aussen.weg(bis))));
    }

    /** The side on which it reflects sound to a place, if it does so there. */
    public Halbebene reflektierendeSeite(Raumpunkt ort) {
        Reflexionsgrad.Seite seite = hindernis.reflexionsgrad().seite();
        return hindernis.gebaeude() || seite == Reflexionsgrad.Seite.LINKS
                ? aussen
                : seite == Reflexionsgrad.Seite.RECHTS ? aussen.gegenueber() : aussen.mit(ort);
    }

    Envelope huelle() {
        return new Envelope(von.x(), bis.x(), von.y(), bis.y());
    }

    /** The corners past which a shadow falls, seen from a place. */
    void umrissecken(Raumpunkt ort, Halbebene[] grenzen, List<Raumpunkt> ecken) {
        if (anfang && innerhalb(von, grenzen) && von.grundrissabstand(ort) > Raumpunkt.RAND) {
            ecken.add(von);
        }
        if (innerhalb(bis, grenzen) && bis.grundrissabstand(ort) > Raumpunkt.RAND) {
            Halbebene blick = Halbebene.links(ort, bis);
            if (danach == null || blick.tiefe(von) * blick.tiefe(danach) >= 0) {
                ecken.add(bis);
            }
        }
    }

    private static boolean innerhalb(Raumpunkt punkt, Halbebene[] grenzen) {
        for (Halbebene grenze : grenzen) {
            if (grenze.tiefe(punkt) <= 0) {
                return false;
            }
        }
        return true;
    }
}
