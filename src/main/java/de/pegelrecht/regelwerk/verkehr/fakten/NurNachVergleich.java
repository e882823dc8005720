package de.pegelrecht.regelwerk.verkehr.fakten;

import de.pegelrecht.fakten.Pruefpunkt;

/** A row that would not pass, had the comparison not found the change insubstantial. */
public record NurNachVergleich(Pruefpunkt punkt) {}
