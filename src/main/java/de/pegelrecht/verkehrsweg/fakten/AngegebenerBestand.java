package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;

/** The level before the change is taken as stated. */
public record AngegebenerBestand(Pruefpunkt punkt) implements Punktbezogen {}
