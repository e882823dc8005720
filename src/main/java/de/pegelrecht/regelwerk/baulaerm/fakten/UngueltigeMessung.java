package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.fakten.Satz;

/** The measurement cannot be used; the sentence says what is needed instead. */
public record UngueltigeMessung(Maschine maschine, Satz satz) {}
