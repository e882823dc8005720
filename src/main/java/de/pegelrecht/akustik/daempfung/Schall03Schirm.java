package de.pegelrecht.akustik.daempfung;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Bauwerk;
import de.pegelrecht.akustik.umgebung.Kreuzung;
import de.pegelrecht.akustik.umgebung.Wand;
import de.pegelrecht.akustik.wegsuche.Schirmung;
import de.pegelrecht.akustik.wegsuche.Strahl;
import de.pegelrecht.akustik.wegsuche.Umweg;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The screening of one ray by Nr. 6.5 of the Schall 03. Ask for the wavelengths from the shortest up. */
final class Schall03Schirm {
    private static final double LAENGSTE_WELLE = Oktave.HZ_63.wellenlaenge();

    private final Schall03.Schirme schirme;
    private final Strahl strahl;
    private final double boden;
    private final List<Bauwerk> zuSchmal = new ArrayList<>(0);
    private @Nullable Schirmung schirmung;
    private @Nullable Umweg oben;
    private List<Umweg> seitlich = List.of();
    private final double[] wetter = new double[3];

    /** A_gr and D_refl, which the way over the top loses, as a ratio of energies. */
    private double verloren;

    /** The obstacle that is narrowest across the ray, if any octave's wave is longer, and its width. */
    private @Nullable Bauwerk schmalstes;

    private double breite;

    Schall03Schirm(Schall03.Schirme schirme, Strahl strahl, @Nullable Schirmung schirmung, double boden) {
        this.schirme = schirme;
        this.strahl = strahl;
        this.boden = boden;
        nimm(schirmung);
    }

    /** The share of the energy that passes: Gl. 18 and 19, and the sum of the ways in Gl. 29. */
    double durchlass(double welle) {
        // Gl. 17: what is no wider than the wave is no obstacle.
        while (schirmung != null && schmalstes != null && breite <= welle) {
            zuSchmal.add(schmalstes);
            nimm(schirmung.ohne(zuSchmal));
        }
        if (oben == null) {
            return 1;
        }
        double ueber = Math.min(
                beugung(oben, welle, wetter[0]),
                oben.dazwischen() > Raumpunkt.RAND ? schirme.mehrereKanten() : schirme.eineKante());
        if (ueber <= 1) {
            return 1;
        }
        double durchlass = verloren / ueber;
        for (int i = 0; i < seitlich.size(); i++) {
            durchlass += 1 / beugung(seitlich.get(i), welle, wetter[i + 1]);
        }
        return Math.min(1, durchlass);
    }

    private void nimm(@Nullable Schirmung neue) {
        schirmung = neue;
        oben = neue == null ? null : neue.ueberParalleleKanten();
        if (neue != null) {
            seitlich = neue.umSeitenkanten();
            for (int i = 0; i <= seitlich.size(); i++) {
                Umweg umweg = i == 0 ? requireNonNull(oben) : seitlich.get(i - 1);
                wetter[i] = Schirmmass.wetterfaktor(umweg.z(), umweg.vor(), umweg.nach(), strahl.abstand());
            }
            verloren = Dezibel.energie(boden + hinUndHer(neue));
            schmalstes = null;
            breite = LAENGSTE_WELLE;
            for (Kreuzung schirm : neue.schirme()) {
                double meter = neue.breite(schirm, breite);
                if (meter < breite) {
                    breite = meter;
                    schmalstes = schirm.bauwerk();
                }
            }
        }
    }

    /** Gl. 21 and 22, as a ratio of energies. */
    private double beugung(Umweg umweg, double welle, double faktor) {
        double wellen = 25 * welle * welle;
        double kanten = umweg.dazwischen() * umweg.dazwischen();
        return 3 + schirme.faktor() / welle * (kanten + wellen) / (kanten / 3 + wellen) * umweg.z() * faktor;
    }

    /** Gl. 20: sound that goes to and fro between the train and a hard wall near it. */
    private double hinUndHer(Schirmung neue) {
        double groesster = 0;
        if (!schirme.harteWaende().isEmpty()) {
            for (Kreuzung schirm : neue.schirme()) {
                double verlust =
                        schirme.harteWaende().getOrDefault(schirm.hindernis().id(), 0.0);
                if (verlust > groesster && nah(schirm)) {
                    groesster = verlust;
                }
            }
        }
        return groesster;
    }

    /** The wall's hard side faces the source, wherever the ray crosses it. */
    private boolean nah(Kreuzung schirm) {
        Raumpunkt quelle = strahl.quelle();
        for (int i = 0; i < schirm.bauwerk().anzahlWaende(); i++) {
            Wand wand = schirm.bauwerk().wand(i);
            if (wand.grundrissabstand(quelle) <= schirme.nah() + Raumpunkt.RAND
                    && wand.hindernis().id().equals(schirm.hindernis().id())
                    && wand.reflektierendeSeite(quelle).tiefe(quelle) >= 0) {
                return true;
            }
        }
        return false;
    }
}
