package de.pegelrecht.regelwerk.verkehr.fakten;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Ort;

/** The place is used at this time only. */
public record EinseitigeNutzung(Ort ort, Zeit zeit) {}
