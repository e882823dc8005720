package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;

/** The longest running time that gives the loudest machine the next Zeitkorrektur, and the site's level then. */
public record Kuerzung(Pruefpunkt punkt, Maschine maschine, double stunden, double abzug, double pegel)
        implements Punktbezogen {}
