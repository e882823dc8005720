package de.pegelrecht.akustik.daempfung;

import de.pegelrecht.akustik.Freifeld;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.wegsuche.Schirmung;
import de.pegelrecht.akustik.wegsuche.Strahl;
import org.jspecify.annotations.Nullable;

/** The rough prognosis of the TA Lärm, beyond a point in the open: distance, C_met and mirror sources, but no screens. */
public record NurAbstand(double c0) implements Einbandverfahren {

    @Override
    public Daempfung daempfung(Strahl strahl, @Nullable Schirmung schirmung) {
        return new Daempfung(
                0, Freifeld.abstandsmass(strahl.abstand()), 0, 0, 0, Daempfung.anWaenden(strahl, Oktave.MITTE));
    }
}
