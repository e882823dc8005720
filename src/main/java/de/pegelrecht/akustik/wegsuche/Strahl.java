package de.pegelrecht.akustik.wegsuche;

import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Wand;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One way from a point of a source to the receiver, straight or by way of reflections, over the ground. */
public final class Strahl {
    /**
     * A reflection after {@code davor} metres, at an angle to the wall's normal that has this cosine, where the wall is so
     * many metres high.
     */
    public record Reflexion(Wand wand, double davor, double cosinus, double wandhoehe) {}

    private final List<Raumpunkt> punkte;
    private final List<Reflexion> reflexionen = new ArrayList<>(0);
    private final double[] wege;
    private final double quellgrund;
    private final double ortsgrund;
    private final double anfang;
    private final double anstieg;
    private final double grundriss;
    private final double laenge;
    private List<Ecke> kuppen = List.of();
    private double mittlereHoehe;

    private Strahl(List<Raumpunkt> punkte, double quellgrund, double ortsgrund) {
        this.punkte = punkte;
        this.quellgrund = quellgrund;
        this.ortsgrund = ortsgrund;
        wege = new double[punkte.size()];
        for (int i = 1; i < wege.length; i++) {
            wege[i] = wege[i - 1] + punkte.get(i - 1).grundrissabstand(punkte.get(i));
        }
        grundriss = wege[wege.length - 1];
        anfang = quellgrund + quelle().z();
        double versatz = ortsgrund + ort().z() - anfang;
        anstieg = grundriss > 0 ? versatz / grundriss : 0;
        laenge = Raumpunkt.laenge(grundriss, versatz);
        mittlereHoehe = (quelle().z() + ort().z()) / 2;
    }

    /**
     * Between source and receiver, {@code punkte} holds one point on each of the walls; their heights do not matter. Null
     * if the ray passes above one of the walls.
     */
    static @Nullable Strahl durch(List<Raumpunkt> punkte, List<Wand> waende, Gelaende gelaende, double ortsgrund) {
        Strahl strahl = new Strahl(punkte, gelaende.unter(punkte.get(0)), ortsgrund);
        for (int i = 0; i < waende.size(); i++) {
            if (!strahl.reflektiere(waende.get(i), i + 1, gelaende)) {
                return null;
            }
        }
        if (gelaende != Gelaende.EBEN && strahl.grundriss > Raumpunkt.RAND) {
            strahl.legeUeber(gelaende);
        }
        return strahl;
    }

    /** With its height above the ground. */
    public Raumpunkt quelle() {
        return punkte.get(0);
    }

    /** With its height above the ground. */
    public Raumpunkt ort() {
        return punkte.get(punkte.size() - 1);
    }

    public double laenge() {
        return laenge;
    }

    /** Its length on the plan. */
    public double grundriss() {
        return grundriss;
    }

    /** The length for the formulas, which have no value at the source itself. */
    public double abstand() {
        return Math.max(Raumpunkt.KLEINSTER_ABSTAND, laenge);
    }

    /** The area between ray and ground, over the length on the plan. */
    public double mittlereHoehe() {
        return mittlereHoehe;
    }

    public List<Raumpunkt> punkte() {
        return punkte;
    }

    public List<Reflexion> reflexionen() {
        return reflexionen;
    }

    public List<String> reflektoren() {
        return reflexionen.stream().map(eine -> eine.wand().hindernis().id()).toList();
    }

    public boolean direkt() {
        return reflexionen.isEmpty();
    }

    /** It takes the same way, to a millimetre. */
    public boolean gleicht(Strahl anderer) {
        return Math.abs(grundriss - anderer.grundriss) < Raumpunkt.RAND
                && punkte.size() == anderer.punkte.size()
                && IntStream.range(0, punkte.size())
                        .allMatch(i -> punkte.get(i).grundrissabstand(anderer.punkte.get(i)) < Raumpunkt.RAND);
    }

    /** Absolute, after so many metres on the plan. */
    double hoeheBei(double weg) {
        return anfang + anstieg * weg;
    }

    /** The points of the ground that rise above it, in their order. */
    List<Ecke> kuppen() {
        return kuppen;
    }

    private boolean reflektiere(Wand wand, int nummer, Gelaende gelaende) {
        Raumpunkt oben = wand.naechster(punkte.get(nummer));
        if (hoeheBei(wege[nummer]) > oben.z()) {
            return false;
        }
        double grund = gelaende.hoehe(oben.x(), oben.y());
        double quer = Math.abs(wand.aussen().tiefe(punkte.get(nummer - 1)));
        // A wall beyond the known ground is taken to be high, which is the louder case.
        double hoehe = oben.z() - (Double.isNaN(grund) ? Math.min(quellgrund, ortsgrund) : grund);
        reflexionen.add(new Reflexion(
                wand,
                wege[nummer] / grundriss * laenge,
                quer / (wege[nummer] - wege[nummer - 1]) * grundriss / laenge,
                hoehe));
        return hoehe > 0;
    }

    private void legeUeber(Gelaende gelaende) {
        Profil profil = new Profil();
        for (int i = 1; i < punkte.size(); i++) {
            profil.davor = wege[i - 1];
            profil.strecke = wege[i] - wege[i - 1];
            if (profil.strecke > Raumpunkt.RAND) {
                gelaende.schneide(punkte.get(i - 1), punkte.get(i), profil);
            }
            double grund = i + 1 == punkte.size()
                    ? ortsgrund
                    : gelaende.hoehe(punkte.get(i).x(), punkte.get(i).y());
            if (!Double.isNaN(grund)) {
                profil.nimm(1, grund);
            }
        }
        kuppen = profil.darueber;
        mittlereHoehe = Math.max(0, profil.flaeche / grundriss);
    }

    /** Adds up the area below the ray, in which ground above it counts negative. */
    private final class Profil implements Gelaende.Schnitt {
        private final List<Ecke> darueber = new ArrayList<>(0);
        private double davor;
        private double strecke;
        private double bisher;
        private double luft = quelle().z();
        private double flaeche;

        @Override
        public void nimm(double anteil, double hoehe) {
            double weg = davor + anteil * strecke;
            double hier = hoeheBei(weg) - hoehe;
            flaeche += (weg - bisher) * (luft + hier) / 2;
            bisher = weg;
            luft = hier;
            if (hier < -Raumpunkt.RAND) {
                darueber.add(new Ecke(weg, hoehe));
            }
        }
    }
}
