package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Pruefpunkt;

/** The case has traffic data, but they give no level here, so the stated one counts. */
public record NichtNachgerechnet(Pruefpunkt punkt, String fehlt) {}
