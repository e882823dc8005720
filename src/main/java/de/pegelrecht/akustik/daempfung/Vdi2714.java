package de.pegelrecht.akustik.daempfung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.wegsuche.Schirmung;
import de.pegelrecht.akustik.wegsuche.Strahl;
import org.jspecify.annotations.Nullable;

/**
 * VDI 2714 with the screens of VDI 2720, at 500 Hz.
 *
 * @param mitBoden false where the heights are unknown; leaving the ground out is the loudest case
 */
public record Vdi2714(boolean mitBoden) implements Einbandverfahren {

    @Override
    public Daempfung daempfung(Strahl strahl, @Nullable Schirmung schirmung) {
        double s = strahl.abstand();
        double boden = mitBoden ? Bodendaempfung.pauschal(strahl.mittlereHoehe(), s) : 0;
        return new Daempfung(
                0,
                Dezibel.pegel(4 * Math.PI * s * s),
                0.002 * s,
                boden,
                schirmung == null ? 0 : new Schirmmass(strahl, schirmung).einfuegung(Oktave.MITTE, boden),
                Daempfung.anWaenden(strahl, Oktave.MITTE));
    }
}
