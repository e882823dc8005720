package de.pegelrecht.akustik.umgebung;

import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.geometrie.Zellenindex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** Finds the walls in a box or across a line. Most of a prognosis is spent here. */
final class Wandindex {
    /** A house is one run, and a long wall several. */
    private static final int WAENDE_JE_ZUG = 8;

    private static final int[] ERSTES_BIT = IntStream.range(0, 1 << WAENDE_JE_ZUG)
            .map(Integer::numberOfTrailingZeros)
            .toArray();

    /** Walls of one Bauwerk that follow each other, with x, y and z of their corners in one array, and their box. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Zug(
            Bauwerk bauwerk, int erste, Wand[] waende, double[] ecken, double x, double y, double breit, double tief) {
        static Zug aus(Bauwerk bauwerk, int erste, List<Wand> waende) {
            double[] ecken = new double[3 * waende.size() + 3];
            Envelope huelle = new Envelope();
            for (int i = 0; i <= waende.size(); i++) {
                Raumpunkt ecke =
                        i == 0 ? waende.get(0).von() : waende.get(i - 1).bis();
                ecken[3 * i] = ecke.x();
                ecken[3 * i + 1] = ecke.y();
                ecken[3 * i + 2] = ecke.z();
                huelle.expandToInclude(ecke.x(), ecke.y());
            }
            huelle.expandBy(Raumpunkt.RAND);
            return new Zug(
                    bauwerk,
                    erste,
                    waende.toArray(Wand[]::new),
                    ecken,
                    huelle.centre().x,
                    huelle.centre().y,
                    huelle.getWidth() / 2,
                    huelle.getHeight() / 2);
        }

        boolean reichtIn(Halbebene[] seiten) {
            for (Halbebene seite : seiten) {
                double nx = seite.nx();
                double ny = seite.ny();
                if ((x - seite.x()) * nx + (y - seite.y()) * ny + breit * Math.abs(nx) + tief * Math.abs(ny) < 0) {
                    return false;
                }
            }
            return true;
        }

        Envelope huelle() {
            return new Envelope(x - breit, x + breit, y - tief, y + tief);
        }
    }

    private final Zellenindex<Zug> index;
    private final Zug[][] jeSchritt;
    private final Wand[] alleWaende;
    private final Bauwerk[] bauwerkJeWand;

    Wandindex(List<Bauwerk> bauwerke) {
        alleWaende = bauwerke.stream().flatMap(eines -> eines.waende().stream()).toArray(Wand[]::new);
        bauwerkJeWand = new Bauwerk[alleWaende.length];
        List<Zug> zuege = new ArrayList<>();
        int davor = 0;
        for (Bauwerk bauwerk : bauwerke) {
            List<Wand> waende = bauwerk.waende();
            int anfang = 0;
            for (int i = 1; i <= waende.size(); i++) {
                if (i == waende.size()
                        || i - anfang == WAENDE_JE_ZUG
                        || !waende.get(i).von().equals(waende.get(i - 1).bis())) {
                    zuege.add(Zug.aus(bauwerk, davor + anfang, waende.subList(anfang, i)));
                    anfang = i;
                }
            }
            Arrays.fill(bauwerkJeWand, davor, davor + waende.size(), bauwerk);
            davor += waende.size();
        }
        index = new Zellenindex<>(zuege, Zug::huelle);
        jeSchritt =
                index.jeSchritt().stream().map(neue -> neue.toArray(Zug[]::new)).toArray(Zug[][]::new);
    }

    Wand wand(int nummer) {
        return alleWaende[nummer];
    }

    Bauwerk bauwerk(int wand) {
        return bauwerkJeWand[wand];
    }

    /** At least those that touch the box. */
    void in(Envelope huelle, Consumer<Wand> ziel) {
        for (Zug zug : index.in(huelle)) {
            for (Wand wand : zug.waende()) {
                ziel.accept(wand);
            }
        }
    }

    void umrissecken(Raumpunkt ort, Envelope huelle, Halbebene[] grenzen, List<Raumpunkt> ecken) {
        index.in(huelle, zug -> {
            if (zug.reichtIn(grenzen)) {
                for (Wand wand : zug.waende) {
                    wand.umrissecken(ort, grenzen, ecken);
                }
            }
        });
    }

    /** Adds the crossings of one leg to {@code ziel}. The ray has come {@code davor} metres before it. */
    void kreuze(Halbebene strecke, double laenge, double davor, Kreuzungen ziel) {
        double nx = strecke.nx();
        double ny = strecke.ny();
        double x = strecke.x();
        double y = strecke.y();
        double ax = Math.abs(nx);
        double ay = Math.abs(ny);
        Zellenindex<Zug>.Lauf lauf = index.entlang(strecke, laenge);
        do {
            for (Zug zug : jeSchritt[lauf.schritt()]) {
                if (Math.abs((zug.x - x) * nx + (zug.y - y) * ny) <= zug.breit * ax + zug.tief * ay
                        && !ziel.uebergeht(zug.bauwerk)) {
                    kreuze(zug, strecke, laenge, davor, ziel);
                }
            }
        } while (lauf.weiter());
    }

    private static void kreuze(Zug zug, Halbebene strecke, double laenge, double davor, Kreuzungen ziel) {
        double nx = strecke.nx();
        double ny = strecke.ny();
        double x = strecke.x();
        double y = strecke.y();
        double[] ecken = zug.ecken;
        // One bit for each corner on the left. Branches would be guessed wrong half of the time.
        long links = 0;
        for (int i = ecken.length - 3; i >= 0; i -= 3) {
            links = links << 1
                    | Double.doubleToRawLongBits(Wand.GENAU - (ecken[i] - x) * nx - (ecken[i + 1] - y) * ny) >>> 63;
        }
        for (int quer = (int) (links ^ (links >> 1)) & ((1 << zug.waende.length) - 1); quer != 0; quer &= quer - 1) {
            int wand = ERSTES_BIT[quer];
            int i = 3 * wand;
            double ost = ecken[i] - x;
            double nord = ecken[i + 1] - y;
            double von = ost * nx + nord * ny;
            double bis = (ecken[i + 3] - x) * nx + (ecken[i + 4] - y) * ny;
            double anteil = zwischen(von / (von - bis), 1);
            double weg = (ost + anteil * (ecken[i + 3] - ecken[i])) * ny
                    - (nord + anteil * (ecken[i + 4] - ecken[i + 1])) * nx;
            if (((weg > Raumpunkt.RAND && weg < laenge - Raumpunkt.RAND)
                            || trifftAmEnde(zug.waende[wand], strecke, weg, laenge))
                    && (von < -Wand.GENAU || bis < -Wand.GENAU || zug.bauwerk.reichtNachRechts(strecke))) {
                ziel.ordneEin(
                        davor + zwischen(weg, laenge),
                        ecken[i + 2] + anteil * (ecken[i + 5] - ecken[i + 2]),
                        zug.erste + wand);
            }
        }
    }

    private static double zwischen(double wert, double hoechstens) {
        return wert < 0 ? 0 : wert > hoechstens ? hoechstens : wert;
    }

    /** A wall at either end of a leg counts only if the leg runs through its building. */
    private static boolean trifftAmEnde(Wand wand, Halbebene strecke, double weg, double laenge) {
        double hinaus =
                strecke.ny() * wand.aussen().nx() - strecke.nx() * wand.aussen().ny();
        return Math.abs(hinaus < 0 ? weg : weg - laenge) <= Raumpunkt.RAND
                && wand.hindernis().gebaeude();
    }
}
