package de.pegelrecht.akustik.daempfung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.Oktavenergie;
import de.pegelrecht.akustik.emission.Bandleistung;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Boden;
import de.pegelrecht.akustik.wegsuche.Bildauslese;
import de.pegelrecht.akustik.wegsuche.Schirmung;
import de.pegelrecht.akustik.wegsuche.Strahl;
import de.pegelrecht.akustik.wegsuche.Umweg;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The propagation of the Schall 03 of 2014, Nr. 3.5.2 and 6. It takes A-weighted sound power by octave.
 *
 * @param luft in dB per kilometre, by octave
 * @param wasser 1 over water and 0 over land; null without any water
 */
public record Schall03(
        List<Double> luft,
        int reflexionen,
        Schall03.Schirme schirme,
        @Nullable Boden wasser) implements Verfahren {
    /**
     * How screens work.
     *
     * @param faktor C2
     * @param eineKante the highest D_z over one edge, as a ratio of energies; {@code mehrereKanten} over several
     * @param harteWaende D_refl of each wall that has one, by its id
     * @param nah up to this distance from the source they have it
     */
    public record Schirme(
            double faktor, double eineKante, double mehrereKanten, Map<String, Double> harteWaende, double nah) {}

    private static final double UNERHEBLICH = 0.0005;
    private static final List<Oktave> OKTAVEN = List.of(Oktave.values());

    /** Three orders give thousands of images, nearly all of them behind screens. */
    @Override
    public double unerheblich() {
        return UNERHEBLICH;
    }

    @Override
    public Umweg umweg(Schirmung schirmung) {
        return schirmung.ueberParalleleKanten();
    }

    @Override
    public boolean zaehlt(Strahl strahl) {
        return laengsteWelle(strahl) > welle(Oktave.HZ_8000);
    }

    @Override
    public Map<Oktave, Daempfung> daempfung(Strahl strahl, @Nullable Schirmung schirmung, Set<Oktave> oktaven) {
        double d = strahl.abstand();
        double boden = boden(strahl);
        double grenze = laengsteWelle(strahl);
        Schall03Schirm schirm = new Schall03Schirm(schirme, strahl, schirmung, boden);
        Map<Oktave, Daempfung> baender = new EnumMap<>(Oktave.class);
        for (Oktave oktave : OKTAVEN.stream().sorted(Comparator.reverseOrder()).toList()) {
            if (oktaven.contains(oktave) && welle(oktave) < grenze) {
                baender.put(
                        oktave,
                        new Daempfung(
                                Dezibel.pegel(raumwinkel(strahl)),
                                Dezibel.pegel(4 * Math.PI * d * d),
                                luft.get(oktave.spalte()) * d / 1000,
                                boden,
                                Dezibel.pegel(1 / schirm.durchlass(welle(oktave))),
                                Daempfung.anWaenden(strahl, Oktave.MITTE)));
            }
        }
        return baender;
    }

    @Override
    public double energie(Strahl strahl, @Nullable Schirmung schirmung, Bandleistung leistung) {
        return energie(strahl, schirmung, leistung, 1, null);
    }

    /** The same; {@code jeOktave} gains, for each band, the share of its sound power that arrives, times the factor. */
    public double energie(
            Strahl strahl,
            @Nullable Schirmung schirmung,
            Bandleistung leistung,
            double faktor,
            @Nullable Oktavenergie jeOktave) {
        double d = strahl.abstand();
        double boden = boden(strahl);
        double grenze = laengsteWelle(strahl);
        Schall03Schirm schirm = new Schall03Schirm(schirme, strahl, schirmung, boden);
        double alle = raumwinkel(strahl) / (4 * Math.PI * d * d);
        double verlust = boden + Daempfung.anWaenden(strahl, Oktave.MITTE);
        double summe = 0;
        for (int i = leistung.anzahl() - 1; i >= 0 && welle(leistung.oktave(i)) < grenze; i--) {
            Oktave oktave = leistung.oktave(i);
            double anteil = alle
                    * schirm.durchlass(welle(oktave))
                    * Dezibel.energie(-verlust - luft.get(oktave.spalte()) * d / 1000);
            summe += anteil * leistung.energie(i);
            if (jeOktave != null) {
                jeOktave.addiere(oktave, faktor * anteil);
            }
        }
        return summe;
    }

    /** For a {@link Bildauslese}: the share of this sound that is short enough for a wall (Gl. 27) and gets through the air. */
    public Bildauslese.Aussicht aussicht(Bandleistung leistung) {
        return (breite, zurQuelle, zumOrt) -> {
            double grenze = breite * breite * (zurQuelle + zumOrt) / (2 * zurQuelle * zumOrt);
            double summe = 0;
            for (int i = leistung.anzahl() - 1; i >= 0; i--) {
                // A rough curve will do, and a gentle one, since the wall's middle does not speak for all of it.
                double mass = Math.min(1, grenze / welle(leistung.oktave(i)));
                double daempfung = luft.get(leistung.oktave(i).spalte()) * (zurQuelle + zumOrt) / 1000 / 8.7;
                double rest = mass * mass / (1 + daempfung + daempfung * daempfung / 2);
                summe += leistung.energie(i) * rest * rest;
            }
            return summe / leistung.energie();
        };
    }

    /** The ordinance takes the nominal frequency, also at 63 Hz. */
    private static double welle(Oktave oktave) {
        return 340.0 / oktave.frequenz();
    }

    /** Gl. 9, as a ratio of energies. */
    private static double raumwinkel(Strahl strahl) {
        double versatz = strahl.ort().z() - strahl.quelle().z();
        double direkt = Math.max(Raumpunkt.RAND, strahl.grundriss() * strahl.grundriss() + versatz * versatz);
        return 1 + direkt / (direkt + 4 * strahl.quelle().z() * strahl.ort().z());
    }

    /** Gl. 13 to 16. */
    private double boden(Strahl strahl) {
        double d = strahl.abstand();
        double land = Bodendaempfung.pauschal(strahl.mittlereHoehe() * strahl.grundriss() / d, d);
        return wasser == null || strahl.grundriss() <= Raumpunkt.RAND
                ? land
                : land - 3 * Boden.mittel(wasser.profil(strahl.punkte()), 0, strahl.grundriss());
    }

    /** Gl. 27: all of the ray's walls reflect the wavelengths below this. */
    private static double laengsteWelle(Strahl strahl) {
        double welle = Double.POSITIVE_INFINITY;
        if (!strahl.direkt()) {
            for (Strahl.Reflexion reflexion : strahl.reflexionen()) {
                double breite = Math.min(reflexion.wand().front(), reflexion.wandhoehe()) * reflexion.cosinus();
                welle = Math.min(
                        welle,
                        breite
                                * breite
                                * strahl.laenge()
                                / (2 * reflexion.davor() * (strahl.laenge() - reflexion.davor())));
            }
        }
        return welle;
    }
}
