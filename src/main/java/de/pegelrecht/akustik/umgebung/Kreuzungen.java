package de.pegelrecht.akustik.umgebung;

import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The walls that a ray crosses on the plan, in their order. They stand in arrays, since a site has millions of rays and
 * a short run ends before Java has optimised lists of records away.
 */
public final class Kreuzungen {
    private static final Bauwerk[] KEINE = {};

    private final Wandindex index;
    /** For each crossing its way, its top, and the number of its wall. */
    private double[] werte = new double[3 * 16];

    private int ende;
    private Bauwerk[] ausser = KEINE;
    private int anzahlAusser;

    Kreuzungen(Wandindex index) {
        this.index = index;
    }

    /** Adds those of a leg before which the ray has come so many metres. */
    public void suche(Raumpunkt von, Raumpunkt nach, double davor) {
        double laenge = von.grundrissabstand(nach);
        if (laenge > Raumpunkt.RAND) {
            index.kreuze(Halbebene.links(von, nach), laenge, davor, this);
        }
    }

    /** Later searches pass over this one. */
    public void uebergehe(Bauwerk bauwerk) {
        if (anzahlAusser == ausser.length) {
            ausser = Arrays.copyOf(ausser, 2 * anzahlAusser + 16);
        }
        ausser[anzahlAusser++] = bauwerk;
    }

    public boolean uebergeht(Bauwerk bauwerk) {
        for (int i = 0; i < anzahlAusser; i++) {
            if (ausser[i] == bauwerk) {
                return true;
            }
        }
        return false;
    }

    public void uebergeheKeines() {
        anzahlAusser = 0;
    }

    public void leere() {
        ende = 0;
    }

    public int anzahl() {
        return ende / 3;
    }

    public double weg(int nummer) {
        return werte[3 * nummer];
    }

    public double oberkante(int nummer) {
        return werte[3 * nummer + 1];
    }

    public Wand wand(int nummer) {
        return index.wand((int) werte[3 * nummer + 2]);
    }

    public Bauwerk bauwerk(int nummer) {
        return index.bauwerk((int) werte[3 * nummer + 2]);
    }

    public List<Kreuzung> alle() {
        List<Kreuzung> alle = new ArrayList<>(anzahl());
        for (int i = 0; i < anzahl(); i++) {
            alle.add(new Kreuzung(weg(i), oberkante(i), wand(i), bauwerk(i)));
        }
        return alle;
    }

    /** Keeps those that rise above a straight line. If none does, it keeps all and answers false. */
    public boolean behalteUeber(double anfang, double anstieg) {
        int behalten = 0;
        for (int i = 0; i < ende; i += 3) {
            if (werte[i + 1] > anfang + anstieg * werte[i]) {
                schiebe(i, behalten);
                behalten += 3;
            }
        }
        ende = behalten > 0 ? behalten : ende;
        return behalten > 0;
    }

    public void behalteNur(int nummer) {
        schiebe(3 * nummer, 0);
        ende = 3;
    }

    void ordneEin(double weg, double oberkante, int wand) {
        if (ende == werte.length) {
            werte = Arrays.copyOf(werte, 2 * ende);
        }
        int stelle = ende;
        for (; stelle > 0 && werte[stelle - 3] > weg; stelle -= 3) {
            schiebe(stelle - 3, stelle);
        }
        werte[stelle] = weg;
        werte[stelle + 1] = oberkante;
        werte[stelle + 2] = wand;
        ende += 3;
    }

    private void schiebe(int von, int nach) {
        double[] alle = werte;
        alle[nach] = alle[von];
        alle[nach + 1] = alle[von + 1];
        alle[nach + 2] = alle[von + 2];
    }
}
