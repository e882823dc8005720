package de.pegelrecht.akustik.daempfung;

import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.umgebung.Boden;
import de.pegelrecht.akustik.wegsuche.Strahl;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The attenuation by the ground; an instance is A_gr of one ray by the general method of DIN ISO 9613-2. */
final class Bodendaempfung {

    private final double gs;
    private final double gr;
    private final double q;
    private final double gm;
    private final double dp;
    private final double fern;
    private final Hoehenterme anQuelle;
    private final Hoehenterme amOrt;

    /** What a height puts into the bands from 125 to 1000 Hz. */
    private record Hoehenterme(double hoehe, double um5, double tief, double mittel, double hoch) {
        /** Millions of rays share a few heights. Threads may overwrite each other, as an entry is immutable. */
        private static final @Nullable Hoehenterme[] BEKANNTE = new Hoehenterme[256];

        static Hoehenterme fuer(double hoehe) {
            int platz = (int) (hoehe * 10) & (BEKANNTE.length - 1);
            Hoehenterme terme = BEKANNTE[platz];
            if (terme == null || terme.hoehe != hoehe) {
                terme = new Hoehenterme(
                        hoehe,
                        Math.exp(-0.12 * (hoehe - 5) * (hoehe - 5)),
                        Math.exp(-0.09 * hoehe * hoehe),
                        Math.exp(-0.46 * hoehe * hoehe),
                        Math.exp(-0.9 * hoehe * hoehe));
                BEKANNTE[platz] = terme;
            }
            return terme;
        }
    }

    Bodendaempfung(Boden boden, Strahl strahl) {
        dp = strahl.grundriss();
        double quelle = strahl.quelle().z();
        double ort = strahl.ort().z();
        anQuelle = Hoehenterme.fuer(quelle);
        amOrt = Hoehenterme.fuer(ort);
        q = dp > 30 * (quelle + ort) ? 1 - 30 * (quelle + ort) / dp : 0;
        fern = 1 - Math.exp(-dp / 50);
        if (boden.einheitlich()) {
            gs = boden.sonst();
            gr = gs;
            gm = gs;
        } else {
            List<Boden.Abschnitt> profil = boden.profil(strahl.punkte());
            gs = Boden.mittel(profil, 0, Math.min(dp, 30 * quelle));
            gr = Boden.mittel(profil, Math.max(0, dp - 30 * ort), dp);
            gm = q > 0 ? Boden.mittel(profil, 30 * quelle, dp - 30 * ort) : 0;
        }
    }

    /** Of A-weighted levels, with the weather's share; all methods know this formula. */
    static double pauschal(double mittlereHoehe, double abstand) {
        return Math.max(0, 4.8 - 2 * mittlereHoehe / abstand * (17 + 300 / abstand));
    }

    double bei(Oktave oktave) {
        if (oktave == Oktave.HZ_63) {
            return -3 - 3 * q;
        }
        double tief = gs * anQuelle.tief + gr * amOrt.tief;
        double poroes = switch (oktave) {
            case HZ_125 ->
                3.0 * fern * (gs * anQuelle.um5 + gr * amOrt.um5) + 5.7 * (1 - Math.exp(-2.8e-6 * dp * dp)) * tief;
            case HZ_250 -> 8.6 * fern * tief;
            case HZ_500 -> 14.0 * fern * (gs * anQuelle.mittel + gr * amOrt.mittel);
            case HZ_1000 -> 5.0 * fern * (gs * anQuelle.hoch + gr * amOrt.hoch);
            default -> 0;
        };
        return -3 + 1.5 * (gs + gr) + poroes - 3 * q * (1 - gm);
    }
}
