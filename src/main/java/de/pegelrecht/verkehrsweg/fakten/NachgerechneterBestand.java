package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Pruefpunkt;

/** The level before the change, as stated and as computed. */
public record NachgerechneterBestand(Pruefpunkt punkt, double angegeben, double berechnet) {}
