package de.pegelrecht.akustik.wegsuche;

import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import java.util.ArrayList;
import java.util.List;

/** Follows the ground along the legs of a ray. */
abstract class Bodenprofil implements Gelaende.Schnitt {
    /** A mean height from so many points of a leg is within centimetres. */
    private static final int PUNKTE_FUER_MITTEL = 40;

    private double davor;
    private double strecke;

    /** The area between ray and ground over the length on the plan; ground above the ray counts negative. */
    static double mittlereHoehe(Strahl strahl) {
        Flaeche flaeche = new Flaeche(strahl);
        flaeche.folge(strahl);
        return Math.max(0, flaeche.summe / strahl.grundriss());
    }

    /** The points of the ground that rise above a convex band from source to receiver, in their order. */
    static List<Ecke> ueber(Strahl strahl, List<Ecke> band) {
        Kuppen kuppen = new Kuppen(band);
        kuppen.folge(strahl);
        return kuppen.darueber;
    }

    /** Takes the ground after so many metres on the plan. */
    abstract void bei(double weg, double hoehe);

    final double weg(double anteil) {
        return davor + anteil * strecke;
    }

    @Override
    public final void nimm(double anteil, double hoehe) {
        bei(weg(anteil), hoehe);
    }

    final void folge(Strahl strahl) {
        List<Raumpunkt> punkte = strahl.punkte();
        for (int i = 1; i < punkte.size(); i++) {
            davor += strecke;
            strecke = punkte.get(i - 1).grundrissabstand(punkte.get(i));
            if (strecke > Raumpunkt.RAND) {
                strahl.gelaende().schneide(punkte.get(i - 1), punkte.get(i), this);
            }
            double grund =
                    strahl.gelaende().hoehe(punkte.get(i).x(), punkte.get(i).y());
            if (!Double.isNaN(grund)) {
                nimm(1, grund);
            }
        }
    }

    private static final class Flaeche extends Bodenprofil {
        private final Strahl strahl;
        private double bisher;
        private double luft;
        private double summe;

        Flaeche(Strahl strahl) {
            this.strahl = strahl;
            luft = strahl.quelle().z();
        }

        @Override
        public int genug() {
            return PUNKTE_FUER_MITTEL;
        }

        @Override
        void bei(double weg, double hoehe) {
            double hier = strahl.hoeheBei(weg) - hoehe;
            summe += (weg - bisher) * (luft + hier) / 2;
            bisher = weg;
            luft = hier;
        }
    }

    private static final class Kuppen extends Bodenprofil {
        private final List<Ecke> band;
        private final List<Ecke> darueber = new ArrayList<>(0);

        Kuppen(List<Ecke> band) {
            this.band = band;
        }

        /** A convex band is lowest at one end of a stretch. */
        @Override
        public boolean braucht(double ab, double bis, double hoechste) {
            return hoechste > bandBei(weg(ab)) || hoechste > bandBei(weg(bis));
        }

        @Override
        void bei(double weg, double hoehe) {
            if (hoehe > bandBei(weg) + Raumpunkt.RAND) {
                darueber.add(new Ecke(weg, hoehe));
            }
        }

        private double bandBei(double weg) {
            int i = 1;
            while (i < band.size() - 1 && band.get(i).weg() <= weg) {
                i++;
            }
            Ecke von = band.get(i - 1);
            Ecke bis = band.get(i);
            return bis.weg() > von.weg()
                    ? von.quer() + (bis.quer() - von.quer()) * (weg - von.weg()) / (bis.weg() - von.weg())
                    : von.quer();
        }
    }
}
