package de.pegelrecht.akustik.daempfung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Freifeld;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.emission.Bandleistung;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Boden;
import de.pegelrecht.akustik.wegsuche.Schirmung;
import de.pegelrecht.akustik.wegsuche.Strahl;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * DIN ISO 9613-2 of 1999.
 *
 * @param boden null for the alternative method, which needs no ground factor
 */
public record Iso9613(Klima klima, @Nullable Boden boden, double c0) implements Verfahren {
    private static final double KLEINSTER_REFLEXIONSGRAD = 0.2 + 1e-9;
    private static final double IN_EINEM_METER = Dezibel.energie(-Freifeld.abstandsmass(1));

    @Override
    public Map<Oktave, Daempfung> daempfung(Strahl strahl, @Nullable Schirmung schirmung, Set<Oktave> oktaven) {
        double d = strahl.abstand();
        double pauschal = boden == null ? pauschal(strahl) : 0;
        Bodendaempfung agr = boden == null ? null : new Bodendaempfung(boden, strahl);
        double raumwinkel = boden == null ? Dezibel.pegel(bodenreflexion(strahl)) : 0;
        double abstand = Freifeld.abstandsmass(d);

        Schirmmass schirm = schirmung == null ? null : new Schirmmass(strahl, schirmung);
        Map<Oktave, Daempfung> baender = new EnumMap<>(Oktave.class);
        for (Oktave oktave : oktaven) {
            if (strahl.direkt() || reflektiert(strahl, oktave)) {
                double amBoden = agr == null ? pauschal : agr.bei(oktave);
                baender.put(
                        oktave,
                        new Daempfung(
                                raumwinkel,
                                abstand,
                                klima.daempfung(oktave, d),
                                amBoden,
                                schirm == null ? 0 : schirm.einfuegung(oktave, amBoden),
                                Daempfung.anWaenden(strahl, oktave)));
            }
        }
        return baender;
    }

    /** The same terms as factors, which spares all logarithms. */
    @Override
    public double energie(Strahl strahl, @Nullable Schirmung schirmung, Bandleistung leistung) {
        double d = strahl.abstand();
        double pauschal = boden == null ? pauschal(strahl) : 0;
        Bodendaempfung agr = boden == null ? null : new Bodendaempfung(boden, strahl);
        Schirmmass schirm = schirmung == null ? null : new Schirmmass(strahl, schirmung);
        Strahl.Reflexion reflexion = strahl.direkt() ? null : strahl.reflexion(0);
        double laengsteWelle = reflexion == null ? Double.POSITIVE_INFINITY : laengsteWelle(strahl);
        double summe = 0;
        for (int i = 0; i < leistung.anzahl(); i++) {
            Oktave oktave = leistung.oktave(i);
            double grad = reflexion == null
                    ? 1
                    : reflexion.wand().hindernis().reflexionsgrad().bei(oktave);
            if (grad > KLEINSTER_REFLEXIONSGRAD && oktave.wellenlaenge() < laengsteWelle) {
                double amBoden = agr == null ? pauschal : agr.bei(oktave);
                summe += leistung.energie(i)
                        * grad
                        * Dezibel.energie(-klima.daempfung(oktave, d) - amBoden)
                        * (schirm == null ? 1 : schirm.durchlass(oktave, amBoden));
            }
        }
        return summe * (boden == null ? bodenreflexion(strahl) : 1) * IN_EINEM_METER / (d * d);
    }

    @Override
    public boolean zaehlt(Strahl strahl) {
        return strahl.direkt() || Oktave.HZ_8000.wellenlaenge() < laengsteWelle(strahl);
    }

    private static double pauschal(Strahl strahl) {
        return Bodendaempfung.pauschal(
                strahl.mittlereHoehe() * strahl.grundriss() / strahl.abstand(), strahl.abstand());
    }

    /** D_Ω as a factor. */
    private static double bodenreflexion(Strahl strahl) {
        double direkt = Math.pow(
                Math.max(
                        Raumpunkt.KLEINSTER_ABSTAND,
                        Raumpunkt.laenge(
                                strahl.grundriss(),
                                strahl.ort().z() - strahl.quelle().z())),
                2);
        return 1 + direkt / (direkt + 4 * strahl.quelle().z() * strahl.ort().z());
    }

    /** A surface throws something back, but too little to count. */
    public static boolean uebergeht(double reflexionsgrad) {
        return reflexionsgrad > 0 && reflexionsgrad <= KLEINSTER_REFLEXIONSGRAD;
    }

    /** A wall must be hard enough, and large against the wavelength. */
    private static boolean reflektiert(Strahl strahl, Oktave oktave) {
        return strahl.reflexion(0).wand().hindernis().reflexionsgrad().bei(oktave) > KLEINSTER_REFLEXIONSGRAD
                && oktave.wellenlaenge() < laengsteWelle(strahl);
    }

    /** An oblique ray shortens only the wall's length. */
    private static double laengsteWelle(Strahl strahl) {
        Strahl.Reflexion reflexion = strahl.reflexion(0);
        double breite = Math.min(reflexion.wand().front() * reflexion.cosinus(), reflexion.wandhoehe());
        return breite
                * breite
                * strahl.laenge()
                / Math.abs(2 * reflexion.davor() * (strahl.laenge() - reflexion.davor()));
    }
}
