package de.pegelrecht.akustik.wegsuche;

import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Bauwerk;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.akustik.umgebung.Kreuzungen;
import de.pegelrecht.akustik.umgebung.Wand;
import java.util.Arrays;

/** Finds the convex band round one side of a ray's screens. It takes in each neighbour that it would run through. */
final class Seitenband {
    private static final int QUELLE = 0;
    private static final int ORT = 2;

    private final Seitenebene ebene;
    private final Kreuzungen kreuzungen;
    /** The ends and all corners so far: how far along the ray, and how far beside it. */
    private double[] ecken = new double[48];

    private int ende;
    /** The corners of the band, as places in {@link #ecken}. */
    private int[] band = new int[12];

    private int laenge;
    private int seite;

    Seitenband(Seitenebene ebene, Bebauung bebauung) {
        this.ebene = ebene;
        kreuzungen = bebauung.kreuzungen();
        ecken[ORT] = ebene.strahl.grundriss();
    }

    /** The side is 1 for left, -1 for right. */
    Gummiband um(Bauwerk[] bauwerke, int anzahl, int welche) {
        seite = welche;
        ende = ORT + 2;
        laenge = 0;
        kreuzungen.uebergeheKeines();
        for (int i = 0; i < anzahl; i++) {
            umgehe(bauwerke[i]);
        }
        int bisher;
        do {
            bisher = ende;
            int[] geprueft = band;
            int davon = laenge;
            spanne();
            for (int i = 1; i < laenge; i++) {
                if (!enthaelt(geprueft, davon, band[i - 1], band[i])) {
                    nimmNachbarn(band[i - 1], band[i]);
                }
            }
        } while (ende > bisher);
        Gummiband fertig = new Gummiband(laenge);
        for (int i = 0; i < laenge; i++) {
            fertig.fuehreZu(ecken[band[i]], ecken[band[i] + 1]);
        }
        return fertig;
    }

    private static boolean enthaelt(int[] band, int laenge, int von, int nach) {
        for (int i = 1; i < laenge; i++) {
            if (band[i] == nach) {
                return band[i - 1] == von;
            }
        }
        return false;
    }

    /** From source to receiver round all corners, backwards too where they lie behind either. */
    private void spanne() {
        double[] e = ecken;
        int[] neues = new int[ende / 2];
        int anzahl = 1;
        for (int hier = QUELLE; hier != ORT && anzahl < neues.length; neues[anzahl++] = hier) {
            double weg = e[hier];
            double quer = e[hier + 1];
            double vor = e[ORT] - weg;
            double hinaus = -quer;
            hier = ORT;
            for (int i = ORT + 2; i < ende; i += 2) {
                if (vor * (e[i + 1] - quer) - hinaus * (e[i] - weg) > Seitenebene.GENAU) {
                    hier = i;
                    vor = e[i] - weg;
                    hinaus = e[i + 1] - quer;
                }
            }
        }
        band = neues;
        laenge = anzahl;
    }

    private void nimmNachbarn(int von, int nach) {
        double anfang = ecken[von];
        double vor = ecken[nach] - anfang;
        kreuzungen.leere();
        kreuzungen.suche(
                ebene.imPlan(anfang, seite * ecken[von + 1]), ebene.imPlan(ecken[nach], seite * ecken[nach + 1]), 0);
        int anzahl = kreuzungen.anzahl();
        double jeMeter = anzahl == 0 ? 0 : vor / Raumpunkt.laenge(vor, ecken[nach + 1] - ecken[von + 1]);
        for (int i = 0; i < anzahl; i++) {
            double weg = anfang + jeMeter * kreuzungen.weg(i);
            Bauwerk nachbar = kreuzungen.oberkante(i) > ebene.hoeheBei(weg) ? ebene.um(kreuzungen, i, weg) : null;
            if (nachbar != null && !kreuzungen.uebergeht(nachbar)) {
                umgehe(nachbar);
            }
        }
    }

    /** Adds the corners of the part that rises through the plane, as far as they lie on this side. */
    private void umgehe(Bauwerk bauwerk) {
        kreuzungen.uebergehe(bauwerk);
        Halbebene achse = ebene.achse;
        for (int i = 0; i < bauwerk.anzahlWaende(); i++) {
            Wand wand = bauwerk.wand(i);
            double weg = achse.weg(wand.bis());
            double vorn = ebene.darueber(achse.weg(wand.von()), wand.von().z());
            double hinten = ebene.darueber(weg, wand.bis().z());
            if (vorn > 0 && wand.anfang()) {
                nimm(wand.von());
            }
            if (hinten > 0) {
                nimm(weg, seite * achse.tiefe(wand.bis()));
            }
            if ((vorn > 0) != (hinten > 0)) {
                nimm(wand.von().richtung(wand.bis(), vorn / (vorn - hinten)));
            }
        }
    }

    private void nimm(Raumpunkt punkt) {
        nimm(ebene.achse.weg(punkt), seite * ebene.achse.tiefe(punkt));
    }

    private void nimm(double weg, double quer) {
        if (quer > Seitenebene.GENAU) {
            if (ende == ecken.length) {
                ecken = Arrays.copyOf(ecken, 2 * ende);
            }
            ecken[ende++] = weg;
            ecken[ende++] = quer;
        }
    }
}
