package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;

/** The sum of a row's known quotas, a lower bound unless complete; {@code jeOrtFestgesetzt} if any is a stated L_IK. */
public record Kontingentsumme(Pruefpunkt punkt, double wert, boolean vollstaendig, boolean jeOrtFestgesetzt)
        implements Punktbezogen {
    public boolean beziffert() {
        return wert != Dezibel.STILLE;
    }
}
