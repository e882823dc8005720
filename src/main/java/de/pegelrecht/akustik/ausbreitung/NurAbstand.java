package de.pegelrecht.akustik.ausbreitung;

import de.pegelrecht.akustik.Freifeld;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rough prognosis of the TA Lärm, for lines and areas: distance and C_met alone. */
public record NurAbstand(double c0) implements Einband {
    @Override
    public int reflexionen() {
        return 0;
    }

    @Override
    public Optional<Daempfung> daempfung(Strahl strahl, @Nullable Schirmung schirmung) {
        return Optional.of(new Daempfung(0, Freifeld.abstandsmass(strahl.abstand()), 0, 0, 0, 0));
    }

    @Override
    public double cmet(Strahl strahl) {
        return Freifeld.cmet(
                c0, strahl.grundriss(), strahl.quelle().z(), strahl.ort().z());
    }
}
