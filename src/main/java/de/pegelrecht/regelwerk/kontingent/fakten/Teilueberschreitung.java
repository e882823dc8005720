package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;
import de.pegelrecht.fakten.Satz;

/** A {@link Teilvergleich} whose level is above what is known of the quota. */
public record Teilueberschreitung(Pruefpunkt punkt, int nummer, boolean eigenerPegel, boolean vollstaendig, Satz satz)
        implements Punktbezogen, Begruendet {}
