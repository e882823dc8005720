package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;

/** One Teilfläche's quota beside the level of its own sources or, without {@code eigenerPegel}, of the whole project. */
public record Teilvergleich(
        Pruefpunkt punkt,
        int nummer,
        String teilflaeche,
        double pegel,
        boolean eigenerPegel,
        double kontingent,
        boolean vollstaendig)
        implements Punktbezogen {
    public boolean beziffert() {
        return kontingent != Dezibel.STILLE;
    }

    /** How far the level lies below the quota. */
    public double abstand() {
        return kontingent - pegel;
    }
}
