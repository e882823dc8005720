package de.pegelrecht.akustik.umgebung;

import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.geometrie.Zellenindex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Finds the walls in a box or across a line. Most of a prognosis is spent here. */
final class Wandindex {
    /** A house is one run, and a long wall several. */
    private static final int WAENDE_JE_ZUG = 8;

    /** Walls of one Bauwerk that follow each other, with x and y of their corners in one array. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Zug(Bauwerk bauwerk, Wand[] waende, double[] ecken) {
        static Zug aus(Bauwerk bauwerk, List<Wand> waende) {
            double[] ecken = Stream.concat(
                            Stream.of(waende.get(0).von()), waende.stream().map(Wand::bis))
                    .flatMapToDouble(ecke -> DoubleStream.of(ecke.x(), ecke.y()))
                    .toArray();
            return new Zug(bauwerk, waende.toArray(Wand[]::new), ecken);
        }

        Envelope huelle() {
            Envelope huelle = new Envelope();
            for (int i = 0; i < ecken.length; i += 2) {
                huelle.expandToInclude(ecken[i], ecken[i + 1]);
            }
            return huelle;
        }
    }

    private final Zellenindex<Zug> index;
    private final Zug[][] jeSchritt;

    Wandindex(List<Bauwerk> bauwerke) {
        List<Zug> zuege = new ArrayList<>();
        for (Bauwerk bauwerk : bauwerke) {
            List<Wand> waende = bauwerk.waende();
            int anfang = 0;
            for (int i = 1; i <= waende.size(); i++) {
                if (i == waende.size()
                        || i - anfang == WAENDE_JE_ZUG
                        || !waende.get(i).von().equals(waende.get(i - 1).bis())) {
                    zuege.add(Zug.aus(bauwerk, waende.subList(anfang, i)));
                    anfang = i;
                }
            }
        }
        index = new Zellenindex<>(zuege, Zug::huelle);
        jeSchritt =
                index.jeSchritt().stream().map(neue -> neue.toArray(Zug[]::new)).toArray(Zug[][]::new);
    }

    /** At least those that touch the box. */
    void in(Envelope huelle, Consumer<Wand> ziel) {
        for (Zug zug : index.in(huelle)) {
            for (Wand wand : zug.waende()) {
                ziel.accept(wand);
            }
        }
    }

    /** Adds the crossings of one leg to {@code ziel} in their order. The ray has come {@code davor} metres before it. */
    void kreuze(Halbebene strecke, double laenge, double davor, List<Bauwerk> ausser, List<Kreuzung> ziel) {
        boolean alle = ausser.isEmpty();
        double x = strecke.x();
        double y = strecke.y();
        double nx = strecke.nx();
        double ny = strecke.ny();
        Zellenindex<Zug>.Lauf lauf = index.entlang(strecke, laenge);
        do {
            for (Zug zug : jeSchritt[lauf.schritt()]) {
                // One bit for each corner on the left. Branches would be guessed wrong half of the time.
                double[] ecken = zug.ecken();
                long links = 0;
                for (int i = 0; i < ecken.length; i += 2) {
                    links |= Double.doubleToRawLongBits(Wand.GENAU - (ecken[i] - x) * nx - (ecken[i + 1] - y) * ny)
                            >>> 63
                            << (i >> 1);
                }
                long quer = (links ^ (links >> 1)) & ((1L << zug.waende().length) - 1);
                if (quer != 0 && (alle || !ausser.contains(zug.bauwerk()))) {
                    for (; quer != 0; quer &= quer - 1) {
                        kreuze(zug, zug.waende()[Long.numberOfTrailingZeros(quer)], strecke, laenge, davor, ziel);
                    }
                }
            }
        } while (lauf.weiter());
    }

    private static void kreuze(
            Zug zug, Wand wand, Halbebene strecke, double laenge, double davor, List<Kreuzung> ziel) {
        double von = strecke.tiefe(wand.von());
        double bis = strecke.tiefe(wand.bis());
        Raumpunkt oben = wand.von().richtung(wand.bis(), zwischen(von / (von - bis), 1));
        double weg = strecke.weg(oben);
        if (trifft(wand, strecke, weg, laenge)
                && (von < -Wand.GENAU || bis < -Wand.GENAU || zug.bauwerk().reichtNachRechts(strecke))) {
            ordneEin(new Kreuzung(davor + zwischen(weg, laenge), oben.z(), wand, zug.bauwerk()), ziel);
        }
    }

    private static double zwischen(double wert, double hoechstens) {
        return wert < 0 ? 0 : wert > hoechstens ? hoechstens : wert;
    }

    /** A wall at either end of a leg counts only if the leg runs through its building. */
    private static boolean trifft(Wand wand, Halbebene strecke, double weg, double laenge) {
        if (weg > Raumpunkt.RAND && weg < laenge - Raumpunkt.RAND) {
            return true;
        }
        double hinaus =
                strecke.ny() * wand.aussen().nx() - strecke.nx() * wand.aussen().ny();
        return Math.abs(hinaus < 0 ? weg : weg - laenge) <= Raumpunkt.RAND
                && wand.hindernis().gebaeude();
    }

    private static void ordneEin(Kreuzung neue, List<Kreuzung> ziel) {
        ziel.add(neue);
        for (int i = ziel.size() - 1; i > 0 && ziel.get(i - 1).weg() > neue.weg(); i--) {
            ziel.set(i, ziel.get(i - 1));
            ziel.set(i - 1, neue);
        }
    }
}
