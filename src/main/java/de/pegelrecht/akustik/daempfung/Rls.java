package de.pegelrecht.akustik.daempfung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.wegsuche.Schirmung;
import de.pegelrecht.akustik.wegsuche.Strahl;
import de.pegelrecht.akustik.wegsuche.Umweg;
import org.jspecify.annotations.Nullable;

/** The propagation of the two editions of the Richtlinien für den Lärmschutz an Straßen. Both take sound power. */
public enum Rls implements Einbandverfahren {
    /** The Teilstück method. */
    VON_1990,
    VON_2019;

    /** A lane's sound power per metre is its L_m,E of 1990 plus this. */
    public static final double LME_ZU_LEISTUNG = 19.2;

    /** The sound power of a car park of 1990 with so many movements of cars an hour. */
    public static double parkplatz(double bewegungen) {
        return 37 + Dezibel.pegel(bewegungen) + 17 + LME_ZU_LEISTUNG;
    }

    @Override
    public int reflexionen() {
        return this == VON_1990 ? 1 : 2;
    }

    @Override
    public boolean zaehlt(Strahl strahl) {
        for (int i = 0; i < strahl.ordnung(); i++) {
            if (!hochGenug(strahl.reflexion(i), strahl)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Daempfung daempfung(Strahl strahl, @Nullable Schirmung schirmung) {
        double s = strahl.abstand();

        double schirm = schirmung != null && schirmung.oben().z() > 0 ? abschirmung(schirmung.oben(), s) : 0;
        // Behind a good screen the ground cannot count, which spares its profile.
        double boden = schirm > Bodendaempfung.pauschal(0, s) ? 0 : Bodendaempfung.pauschal(strahl.mittlereHoehe(), s);
        // Ground and screen never add up: of 1990 the screen replaces the ground, of 2019 the larger counts.
        boolean nurSchirm = schirm > (this == VON_1990 ? 0 : boden);
        double abstand =
                this == VON_1990 ? Dezibel.pegel(s * s) + LME_ZU_LEISTUNG - 11.2 : Dezibel.pegel(2 * Math.PI * s * s);
        return new Daempfung(
                0,
                abstand,
                s / 200,
                nurSchirm ? 0 : boden,
                nurSchirm ? schirm : 0,
                Daempfung.anWaenden(strahl, Oktave.MITTE));
    }

    private boolean hochGenug(Strahl.Reflexion reflexion, Strahl strahl) {
        double hoehe = reflexion.wandhoehe();
        return hoehe >= 0.3 * Math.sqrt(Math.min(reflexion.davor(), strahl.laenge() - reflexion.davor()))
                && (this == VON_1990 || hoehe >= 1);
    }

    /** The way between several edges adds to the shorter side in 1990, and to the longer one in 2019. */
    private double abschirmung(Umweg umweg, double abstand) {
        double kurz = Math.min(umweg.vor(), umweg.nach());
        double lang = Math.max(umweg.vor(), umweg.nach());
        double wetter = this == VON_1990
                ? Schirmmass.wetterfaktor(umweg.z(), kurz + umweg.dazwischen(), lang, abstand)
                : Schirmmass.wetterfaktor(umweg.z(), kurz, lang + umweg.dazwischen(), abstand);
        return Dezibel.pegel(3 + 80 * umweg.z() * wetter);
    }
}
