package de.pegelrecht.akustik.wegsuche;

import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Kreuzungen;
import java.util.ArrayList;
import java.util.List;

/** A way from the source to the receiver in a plane along the ray, by its corners. */
final class Gummiband {
    /** For each corner how far along the ray it lies, and how far above or beside it. */
    private final double[] ecken;

    private int ende;

    Gummiband(int platz) {
        ecken = new double[2 * platz];
    }

    static Gummiband durch(List<Ecke> ecken) {
        Gummiband band = new Gummiband(ecken.size());
        ecken.forEach(ecke -> band.fuehreZu(ecke.weg(), ecke.quer()));
        return band;
    }

    /** The upper convex hull from source to receiver, over edges that come in their order. */
    static Gummiband ueber(Strahl strahl, List<Ecke> kanten) {
        Gummiband band = ab(strahl, kanten.size());
        kanten.forEach(kante -> band.spanneUeber(kante.weg(), kante.quer()));
        return band.bis(strahl);
    }

    static Gummiband ueber(Strahl strahl, Kreuzungen schirme) {
        int anzahl = schirme.anzahl();
        Gummiband band = ab(strahl, anzahl);
        for (int i = 0; i < anzahl; i++) {
            band.spanneUeber(schirme.weg(i), schirme.oberkante(i));
        }
        return band.bis(strahl);
    }

    private static Gummiband ab(Strahl strahl, int kanten) {
        Gummiband band = new Gummiband(kanten + 2);
        band.fuehreZu(0, strahl.hoeheBei(0));
        return band;
    }

    private Gummiband bis(Strahl strahl) {
        spanne(strahl.grundriss(), strahl.hoeheBei(strahl.grundriss()));
        return this;
    }

    /** Of two edges on one spot the higher counts, whichever comes first. */
    private void spanneUeber(double weg, double quer) {
        if (ende == 2 || weg != ecken[ende - 2] || quer > ecken[ende - 1]) {
            spanne(weg, quer);
        }
    }

    private void spanne(double weg, double quer) {
        double[] e = ecken;
        int i = ende;
        while (i > 2 && (weg - e[i - 4]) * (e[i - 1] - e[i - 3]) - (quer - e[i - 3]) * (e[i - 2] - e[i - 4]) <= 1e-9) {
            i -= 2;
        }
        e[i] = weg;
        e[i + 1] = quer;
        ende = i + 2;
    }

    void fuehreZu(double weg, double quer) {
        ecken[ende++] = weg;
        ecken[ende++] = quer;
    }

    List<Ecke> ecken() {
        List<Ecke> alle = new ArrayList<>(ende / 2);
        for (int i = 0; i < ende; i += 2) {
            alle.add(new Ecke(ecken[i], ecken[i + 1]));
        }
        return alle;
    }

    /** In its plane a metre along the ray counts {@code dehnung} times. */
    Umweg umweg(double dehnung, double direkt) {
        double ganz = 0;
        double vor = 0;
        double nach = 0;
        for (int i = 2; i < ende; i += 2) {
            double strecke = Raumpunkt.laenge((ecken[i] - ecken[i - 2]) * dehnung, ecken[i + 1] - ecken[i - 1]);
            ganz += strecke;
            vor = i == 2 ? strecke : vor;
            nach = i > 2 ? strecke : 0;
        }
        return new Umweg(vor, ende > 6 ? ganz - vor - nach : 0, nach, ganz > direkt ? ganz - direkt : 0);
    }
}
