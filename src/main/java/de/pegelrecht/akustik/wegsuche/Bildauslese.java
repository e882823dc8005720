package de.pegelrecht.akustik.wegsuche;

import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.akustik.umgebung.Kreuzungen;
import de.pegelrecht.akustik.umgebung.Wand;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the images of a place, which in a town run into millions at the third order. Of each order it keeps those that
 * promise most, and a sample of the others, each of which then counts for those left out (priority sampling after Duffield,
 * Lund and Thorup). So the sum is not lowered, and a site with few walls loses nothing. Immutable.
 */
public final class Bildauslese {
    /** What a screen leaves of the energy, as a guess that only steers the sample. */
    private static final double VERDECKT = 0.02;

    /** The images of each order. A line evens out a sample, since it runs through many of their fields of view. */
    private static final int FUER_LINIEN = 2000;

    private static final int FUER_PUNKTE = 40_000;

    /** The share of the sound that a method lets a reflection have at best, beyond its distance. */
    public interface Aussicht {
        /** {@code breite} is the wall's smaller side as the ray sees it. */
        double bei(double breite, double zurQuelle, double zumOrt);
    }

    /** {@code frei} is the share that the walls and screens so far leave. */
    private record Kandidat(Spiegelbild bild, double frei, double aussicht, double wert, double rang) {}

    private final Bebauung bebauung;
    private final Aussicht aussicht;
    private final int jeOrdnung;
    private final boolean fuerPunkte;
    private final Wand[] waende;
    private final double[] enden;
    private final double[] seiten;
    private final double[] zurQuelle;

    /** {@code abstand} gives the least distance on the plan from a point to any source. */
    public Bildauslese(Bebauung bebauung, ToDoubleFunction<Raumpunkt> abstand, Aussicht aussicht, boolean fuerPunkte) {
        this.fuerPunkte = fuerPunkte;
        this.bebauung = bebauung;
        this.aussicht = aussicht;
        jeOrdnung = fuerPunkte ? FUER_PUNKTE : FUER_LINIEN;
        waende = bebauung.reflektoren().toArray(Wand[]::new);
        enden = Stream.of(waende)
                .flatMapToDouble(wand -> DoubleStream.of(
                        wand.von().x(),
                        wand.von().y(),
                        wand.bis().x(),
                        wand.bis().y()))
                .toArray();
        seiten = Stream.of(waende)
                .mapToDouble(wand -> {
                    double hoehe = Math.max(wand.von().z(), wand.bis().z())
                            - bebauung.gelaende()
                                    .hoehe(wand.von().x(), wand.von().y());
                    return hoehe > 1 ? Math.min(wand.front(), hoehe) : Double.isNaN(hoehe) ? wand.front() : 1;
                })
                .toArray();
        zurQuelle = Stream.of(waende)
                .mapToDouble(wand -> Math.max(
                        1,
                        abstand.applyAsDouble(wand.von().richtung(wand.bis(), 0.5))
                                - wand.von().grundrissabstand(wand.bis()) / 2))
                .toArray();
    }

    /** The place itself, and its images by rising order. */
    List<Spiegelbild> bilder(Raumpunkt ort, int ordnung) {
        List<Spiegelbild> alle = new ArrayList<>(Spiegelbild.alle(ort, List.of(), 0));
        List<Kandidat> bisherige = List.of(new Kandidat(alle.get(0), 1, 1, 1, 1));
        double hoehe = bebauung.gelaende().absolut(ort).z();
        for (int i = 0; i < ordnung; i++) {
            bisherige = naechste(bisherige, hoehe);
            bisherige.forEach(einer -> alle.add(einer.bild()));
        }
        return alle;
    }

    private List<Kandidat> naechste(List<Kandidat> bisherige, double hoehe) {
        PriorityQueue<Kandidat> beste = new PriorityQueue<>(Comparator.comparingDouble(Kandidat::rang));
        for (Kandidat davor : bisherige) {
            for (int i = 0; i < waende.length; i++) {
                Spiegelbild bild = davor.bild().verfehlt(enden, 4 * i)
                        ? null
                        : davor.bild().in(waende[i]);
                Kandidat neuer = bild == null
                        ? null
                        : kandidat(
                                davor,
                                bild,
                                i,
                                hoehe,
                                beste.size() > jeOrdnung ? beste.element().rang() : -1);
                if (neuer != null) {
                    beste.add(neuer);
                    if (beste.size() > jeOrdnung + 1) {
                        beste.remove();
                    }
                }
            }
        }
        double schwelle = beste.size() > jeOrdnung ? beste.remove().rang() : 0;
        return beste.stream()
                .sorted(Comparator.comparingDouble(Kandidat::wert).reversed())
                .map(einer -> schwelle <= einer.wert()
                        ? einer
                        : new Kandidat(
                                einer.bild().mal(schwelle / einer.wert()),
                                einer.frei(),
                                einer.aussicht(),
                                schwelle,
                                einer.rang()))
                .toList();
    }

    /** Null if it ranks no higher than {@code letzter}. */
    private @Nullable Kandidat kandidat(Kandidat davor, Spiegelbild bild, int nummer, double hoehe, double letzter) {
        Wand wand = waende[nummer];
        Raumpunkt mitte = bild.fenstermitte();
        double zumOrt = mitte.grundrissabstand(bild.bild());
        double breite = seiten[nummer] * Math.abs(wand.aussen().tiefe(bild.bild())) / zumOrt;
        // Never 0, since the middle of a wall does not speak for all of it.
        double anteil = Math.max(1e-6, Math.min(davor.aussicht(), aussicht.bei(breite, zurQuelle[nummer], zumOrt)));
        double frei = davor.frei() * wand.hindernis().reflexionsgrad().bei(Oktave.MITTE);
        double weite = zumOrt + zurQuelle[nummer];
        // A narrow field of view seldom holds a point, but then all of it.
        double wert = bild.gewicht()
                * anteil
                * frei
                * (fuerPunkte ? Math.sqrt(bild.oeffnung()) / weite : bild.oeffnung())
                / weite;
        double los = los(bild.bild(), mitte);
        if (wert / los <= letzter) {
            return null;
        }
        double faktor = davor.frei() > VERDECKT && verdeckt(mitte, davor.bild().punkte(mitte)[1], hoehe) ? VERDECKT : 1;
        return wert * faktor / los <= letzter
                ? null
                : new Kandidat(bild, frei * faktor, anteil, wert * faktor, wert * faktor / los);
    }

    private boolean verdeckt(Raumpunkt von, Raumpunkt nach, double hoehe) {
        Kreuzungen kreuzungen = bebauung.kreuzungen();
        kreuzungen.suche(von, nach, 0);
        return kreuzungen.behalteUeber(hoehe, 0);
    }

    /** A number in (0, 1] that follows from the image alone, so that results repeat and two states draw alike. */
    private static double los(Raumpunkt bild, Raumpunkt mitte) {
        long saat = Double.doubleToLongBits(bild.x());
        for (double zahl : new double[] {bild.y(), mitte.x(), mitte.y()}) {
            saat = (saat ^ saat >>> 31) * 0x9E3779B97F4A7C15L + Double.doubleToLongBits(zahl);
        }
        return 1 - new SplittableRandom(saat).nextDouble();
    }
}
