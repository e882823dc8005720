package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Antwort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;

/** Circumstances that call for a Sonderfallprüfung, and whether the authority found the noise acceptable. */
public record Sonderfall(Pruefpunkt punkt, String umstaende, Antwort zumutbar) implements Punktbezogen {}
