package de.pegelrecht.akustik.umgebung;

import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.geometrie.Zellenindex;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Finds the walls in a box or across a line. Most of a prognosis is spent here, so their ends lie in plain arrays. */
final class Wandindex {
    record Seite(Wand wand, Bauwerk bauwerk) {}

    private final Zellenindex<Seite> index;
    private final Seite[][] seiten;
    private final double[][] enden;

    Wandindex(List<Seite> alle) {
        index = new Zellenindex<>(alle, seite -> seite.wand().huelle());
        seiten = index.zellen().stream()
                .map(zelle -> zelle.toArray(Seite[]::new))
                .toArray(Seite[][]::new);
        enden = new double[seiten.length][];
        for (int zelle = 0; zelle < seiten.length; zelle++) {
            enden[zelle] = new double[4 * seiten[zelle].length];
            for (int i = 0; i < seiten[zelle].length; i++) {
                Wand wand = seiten[zelle][i].wand();
                enden[zelle][4 * i] = wand.von().x();
                enden[zelle][4 * i + 1] = wand.von().y();
                enden[zelle][4 * i + 2] = wand.bis().x();
                enden[zelle][4 * i + 3] = wand.bis().y();
            }
        }
    }

    List<Seite> in(Envelope huelle) {
        return index.in(huelle);
    }

    /** Adds the crossings of one leg to {@code ziel} in their order. The ray has come {@code davor} metres before it. */
    void kreuze(Halbebene strecke, double laenge, double davor, List<Bauwerk> ausser, List<Kreuzung> ziel) {
        double x = strecke.x();
        double y = strecke.y();
        double nx = strecke.nx();
        double ny = strecke.ny();
        Zellenindex<Seite>.Lauf lauf = index.entlang(strecke, laenge);
        do {
            double[] hier = enden[lauf.zelle()];
            for (int i = 0; i < hier.length; i += 4) {
                double von = (hier[i] - x) * nx + (hier[i + 1] - y) * ny;
                double bis = (hier[i + 2] - x) * nx + (hier[i + 3] - y) * ny;
                if ((von > Wand.GENAU) == (bis > Wand.GENAU)) {
                    continue;
                }
                double anteil = zwischen(von / (von - bis), 1);
                double weg = (hier[i] + anteil * (hier[i + 2] - hier[i]) - x) * ny
                        - (hier[i + 1] + anteil * (hier[i + 3] - hier[i + 1]) - y) * nx;
                double darauf = zwischen(weg, laenge);
                // A wall lies in several cells, and counts in that of its crossing.
                if (darauf < lauf.ab() || darauf >= lauf.bis()) {
                    continue;
                }
                Seite seite = seiten[lauf.zelle()][i / 4];
                Wand wand = seite.wand();
                if (trifft(wand, strecke, weg, laenge)
                        && !ausser.contains(seite.bauwerk())
                        && (von < -Wand.GENAU
                                || bis < -Wand.GENAU
                                || seite.bauwerk().reichtNachRechts(strecke))) {
                    double oberkante = wand.von().z()
                            + anteil * (wand.bis().z() - wand.von().z());
                    ordneEin(new Kreuzung(davor + darauf, oberkante, wand, seite.bauwerk()), ziel);
                }
            }
        } while (lauf.weiter());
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
