package de.pegelrecht.akustik.daempfung;

import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.umgebung.Boden;
import de.pegelrecht.akustik.wegsuche.Strahl;
import java.util.List;

/** The attenuation by the ground; an instance is A_gr of one ray by the general method of DIN ISO 9613-2. */
final class Bodendaempfung {
    private final double quelle;
    private final double ort;
    private final double gs;
    private final double gr;
    private final double q;
    private final double gm;
    private final double dp;
    private final double fern;

    Bodendaempfung(Boden boden, Strahl strahl) {
        dp = strahl.grundriss();
        quelle = strahl.quelle().z();
        ort = strahl.ort().z();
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
        double poroes = switch (oktave) {
            case HZ_125 ->
                3.0
                                * fern
                                * (gs * Math.exp(-0.12 * (quelle - 5) * (quelle - 5))
                                        + gr * Math.exp(-0.12 * (ort - 5) * (ort - 5)))
                        + 5.7 * (1 - Math.exp(-2.8e-6 * dp * dp)) * nahAmBoden(0.09);
            case HZ_250 -> 8.6 * fern * nahAmBoden(0.09);
            case HZ_500 -> 14.0 * fern * nahAmBoden(0.46);
            case HZ_1000 -> 5.0 * fern * nahAmBoden(0.9);
            default -> 0;
        };
        return -3 + 1.5 * (gs + gr) + poroes - 3 * q * (1 - gm);
    }

    /** What A_s and A_r have alike, each with its own ground and height. */
    private double nahAmBoden(double abfall) {
        return gs * Math.exp(-abfall * quelle * quelle) + gr * Math.exp(-abfall * ort * ort);
    }
}
