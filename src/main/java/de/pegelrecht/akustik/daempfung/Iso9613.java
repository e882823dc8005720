package de.pegelrecht.akustik.daempfung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Freifeld;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Boden;
import de.pegelrecht.akustik.wegsuche.Schirmung;
import de.pegelrecht.akustik.wegsuche.Strahl;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * DIN ISO 9613-2 of 1999.
 *
 * @param boden null for the alternative method, which needs no ground factor
 */
public record Iso9613(Klima klima, @Nullable Boden boden, double c0) implements Verfahren {
    private static final double KLEINSTER_REFLEXIONSGRAD = 0.2;

    @Override
    public Map<Oktave, Daempfung> daempfung(Strahl strahl, @Nullable Schirmung schirmung, Set<Oktave> oktaven) {
        double d = strahl.abstand();
        double pauschal = Bodendaempfung.pauschal(strahl.mittlereHoehe() * strahl.grundriss() / d, d);
        ToDoubleFunction<Oktave> agr = boden == null ? oktave -> pauschal : Bodendaempfung.jeOktave(boden, strahl);
        double raumwinkel = boden == null ? bodenreflexion(strahl) : 0;
        double abstand = Freifeld.abstandsmass(d);

        Schirmmass schirm = schirmung == null ? null : new Schirmmass(strahl, schirmung);
        Map<Oktave, Daempfung> baender = new EnumMap<>(Oktave.class);
        for (Oktave oktave : oktaven) {
            if (strahl.direkt() || reflektiert(strahl, oktave)) {
                double amBoden = agr.applyAsDouble(oktave);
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

    @Override
    public boolean zaehlt(Strahl strahl) {
        return strahl.direkt() || grossGenug(strahl, Oktave.HZ_8000);
    }

    /** D_Ω. */
    private static double bodenreflexion(Strahl strahl) {
        double direkt = Math.pow(
                Math.max(
                        Raumpunkt.KLEINSTER_ABSTAND,
                        Raumpunkt.laenge(
                                strahl.grundriss(),
                                strahl.ort().z() - strahl.quelle().z())),
                2);
        return Dezibel.pegel(
                1 + direkt / (direkt + 4 * strahl.quelle().z() * strahl.ort().z()));
    }

    /** A wall must be hard enough, and large against the wavelength. */
    private static boolean reflektiert(Strahl strahl, Oktave oktave) {
        return strahl.reflexionen().get(0).wand().hindernis().reflexionsgrad().bei(oktave)
                        > KLEINSTER_REFLEXIONSGRAD + 1e-9
                && grossGenug(strahl, oktave);
    }

    /** An oblique ray shortens only the wall's length. */
    private static boolean grossGenug(Strahl strahl, Oktave oktave) {
        Strahl.Reflexion reflexion = strahl.reflexionen().get(0);
        double breite = Math.min(reflexion.wand().front() * reflexion.cosinus(), reflexion.wandhoehe());
        return breite * breite * strahl.laenge()
                > 2 * oktave.wellenlaenge() * reflexion.davor() * (strahl.laenge() - reflexion.davor());
    }
}
