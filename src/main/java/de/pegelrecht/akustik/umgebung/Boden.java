package de.pegelrecht.akustik.umgebung;

import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.wegsuche.Strahl;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/** How porous the ground is, from 0 for hard to 1, and its attenuation by the general method of DIN ISO 9613-2. */
public final class Boden {
    /** A part of the ground that differs from the rest. */
    public record Flaeche(Polygon umriss, double g) {}

    private record Feld(Envelope rahmen, IndexedPointInAreaLocator innen, List<Wand> raender, double g) {}

    /** The ground under a ray is the same up to so many metres from the source. */
    private record Abschnitt(double bis, double g) {}

    private final double sonst;
    private final List<Feld> felder = new ArrayList<>();

    /** Where areas overlap, the later one counts. */
    public Boden(double sonst, List<Flaeche> flaechen) {
        this.sonst = sonst;
        flaechen.forEach(flaeche -> felder.add(
                0,
                new Feld(
                        flaeche.umriss().getEnvelopeInternal(),
                        new IndexedPointInAreaLocator(flaeche.umriss()),
                        Wand.von(new Hindernis("", flaeche.umriss(), 0, 0)),
                        flaeche.g())));
    }

    /** A_gr of a ray, by octave. */
    public ToDoubleFunction<Oktave> daempfung(Strahl strahl) {
        double dp = strahl.grundriss();
        double hs = strahl.quelle().z();
        double hr = strahl.ort().z();
        List<Abschnitt> profil = profil(strahl.punkte());
        double gs = mittel(profil, 0, Math.min(dp, 30 * hs));
        double gr = mittel(profil, Math.max(0, dp - 30 * hr), dp);
        double q = dp > 30 * (hs + hr) ? 1 - 30 * (hs + hr) / dp : 0;
        double gm = q > 0 ? mittel(profil, 30 * hs, dp - 30 * hr) : 0;
        return oktave -> oktave == Oktave.HZ_63
                ? -3 - 3 * q
                : rand(oktave, gs, hs, dp) + rand(oktave, gr, hr, dp) - 3 * q * (1 - gm);
    }

    /** A_s or A_r. */
    private static double rand(Oktave oktave, double g, double h, double dp) {
        double fern = 1 - Math.exp(-dp / 50);
        double poroes = switch (oktave) {
            case HZ_125 ->
                3.0 * Math.exp(-0.12 * (h - 5) * (h - 5)) * fern
                        + 5.7 * Math.exp(-0.09 * h * h) * (1 - Math.exp(-2.8e-6 * dp * dp));
            case HZ_250 -> 8.6 * Math.exp(-0.09 * h * h) * fern;
            case HZ_500 -> 14.0 * Math.exp(-0.46 * h * h) * fern;
            case HZ_1000 -> 5.0 * Math.exp(-0.9 * h * h) * fern;
            default -> 0;
        };
        return -1.5 + g * (1.5 + poroes);
    }

    private List<Abschnitt> profil(List<Raumpunkt> punkte) {
        List<Abschnitt> profil = new ArrayList<>();
        double davor = 0;
        for (int i = 1; i < punkte.size(); i++) {
            Raumpunkt von = punkte.get(i - 1);
            Raumpunkt nach = punkte.get(i);
            double laenge = von.grundrissabstand(nach);
            double anfang = 0;
            for (double ende : grenzen(von, nach)) {
                profil.add(new Abschnitt(davor + ende * laenge, bei(von.richtung(nach, (anfang + ende) / 2))));
                anfang = ende;
            }
            davor += laenge;
        }
        return profil;
    }

    /** The shares of a leg at which the ground may change, and 1 for its end. */
    private List<Double> grenzen(Raumpunkt von, Raumpunkt nach) {
        List<Double> grenzen = new ArrayList<>(List.of(1.0));
        Halbebene strecke = Halbebene.links(von, nach);
        for (Feld feld : felder) {
            for (Wand rand : feld.raender()) {
                double hier = rand.aussen().tiefe(von);
                double dort = rand.aussen().tiefe(nach);
                if (hier * dort < 0 && strecke.tiefe(rand.von()) * strecke.tiefe(rand.bis()) <= 0) {
                    grenzen.add(hier / (hier - dort));
                }
            }
        }
        Collections.sort(grenzen);
        return grenzen;
    }

    private double bei(Raumpunkt punkt) {
        for (Feld feld : felder) {
            if (feld.rahmen().contains(punkt.x(), punkt.y())
                    && feld.innen().locate(new Coordinate(punkt.x(), punkt.y())) != Location.EXTERIOR) {
                return feld.g();
            }
        }
        return sonst;
    }

    /** Weighted by length; a stretch without length takes the ground at its end of the ray. */
    private static double mittel(List<Abschnitt> profil, double von, double bis) {
        if (bis - von < Wand.RAND) {
            return profil.get(von < Wand.RAND ? 0 : profil.size() - 1).g();
        }
        double summe = 0;
        double anfang = 0;
        for (Abschnitt abschnitt : profil) {
            summe += abschnitt.g() * Math.max(0, Math.min(bis, abschnitt.bis()) - Math.max(von, anfang));
            anfang = abschnitt.bis();
        }
        return summe / (bis - von);
    }
}
