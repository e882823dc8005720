package de.pegelrecht.akustik.daempfung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.wegsuche.Schirmung;
import de.pegelrecht.akustik.wegsuche.Strahl;
import de.pegelrecht.akustik.wegsuche.Umweg;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The screening formulas that DIN ISO 9613-2 and VDI 2720 share. */
final class Schirmmass {
    /** 20 and 25 dB. */
    private static final double EINE_KANTE_HOECHSTENS = 100;

    private static final double MEHRERE_HOECHSTENS = Dezibel.energie(25);

    private final Umweg oben;
    private final @Nullable Umweg links;
    private final @Nullable Umweg rechts;
    private final double wetter;

    Schirmmass(Strahl strahl, Schirmung schirmung) {
        oben = schirmung.oben();
        List<Umweg> seitlich = schirmung.seitlich();
        links = seitlich.isEmpty() ? null : seitlich.get(0);
        rechts = seitlich.isEmpty() ? null : seitlich.get(1);
        wetter = wetterfaktor(oben.z(), oben.vor(), oben.nach(), strahl.abstand());
    }

    /** What the screen takes beyond the ground's attenuation, which the way over the top loses. */
    double einfuegung(Oktave oktave, double boden) {
        double durchlass = durchlass(oktave, boden);
        return durchlass < 1 ? -Dezibel.pegel(durchlass) : 0;
    }

    /** The same as the share of the energy that passes. */
    double durchlass(Oktave oktave, double boden) {
        double hoechstens = oben.dazwischen() > Raumpunkt.RAND ? MEHRERE_HOECHSTENS : EINE_KANTE_HOECHSTENS;
        double ueber = beugung(oben, oktave, wetter);
        // Math.min is slow until the optimising compiler has seen it.
        double durchlass =
                (boden > 0 ? Dezibel.energie(boden) : 1) / (ueber < 1 ? 1 : ueber > hoechstens ? hoechstens : ueber);
        if (links != null && rechts != null) {
            durchlass += 1 / beugung(links, oktave, 1) + 1 / beugung(rechts, oktave, 1);
        }
        return durchlass < 1 ? durchlass : 1;
    }

    /** D_z as a ratio of energies. */
    private static double beugung(Umweg umweg, Oktave oktave, double wetter) {
        double welle = 25 * oktave.wellenlaenge() * oktave.wellenlaenge();
        double kanten = umweg.dazwischen() * umweg.dazwischen();
        return 3 + 60 * (kanten + welle) * umweg.z() * wetter / (oktave.wellenlaenge() * (kanten + 3 * welle));
    }

    /** The factor for rays that bend downwind, for a detour z with these lengths before and behind the screen. */
    static double wetterfaktor(double z, double davor, double dahinter, double abstand) {
        return z > 0 ? Math.exp(-Math.sqrt(davor * dahinter * abstand / (2 * z)) / 2000) : 1;
    }
}
