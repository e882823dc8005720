package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;
import de.pegelrecht.fakten.Satz;

/** The regular test does not let this row pass, although its level and its limit are known. */
public record NichtBestanden(Pruefpunkt punkt, Satz satz) implements Punktbezogen {}
