package de.pegelrecht.akustik.daempfung;

import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.umgebung.Boden;
import de.pegelrecht.akustik.wegsuche.Strahl;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The attenuation by the ground. */
final class Bodendaempfung {
    private Bodendaempfung() {}

    /** Of A-weighted levels, with the weather's share; all methods know this formula. */
    static double pauschal(double mittlereHoehe, double abstand) {
        return Math.max(0, 4.8 - 2 * mittlereHoehe / abstand * (17 + 300 / abstand));
    }

    /** A_gr by the general method of DIN ISO 9613-2. */
    static ToDoubleFunction<Oktave> jeOktave(Boden boden, Strahl strahl) {
        double dp = strahl.grundriss();
        double hs = strahl.quelle().z();
        double hr = strahl.ort().z();
        List<Boden.Abschnitt> profil = boden.profil(strahl.punkte());
        double gs = Boden.mittel(profil, 0, Math.min(dp, 30 * hs));
        double gr = Boden.mittel(profil, Math.max(0, dp - 30 * hr), dp);
        double q = dp > 30 * (hs + hr) ? 1 - 30 * (hs + hr) / dp : 0;
        double gm = q > 0 ? Boden.mittel(profil, 30 * hs, dp - 30 * hr) : 0;
        double fern = 1 - Math.exp(-dp / 50);
        return oktave -> oktave == Oktave.HZ_63
                ? -3 - 3 * q
                : rand(oktave, gs, hs, dp, fern) + rand(oktave, gr, hr, dp, fern) - 3 * q * (1 - gm);
    }

    /** A_s or A_r. */
    private static double rand(Oktave oktave, double g, double h, double dp, double fern) {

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
}
