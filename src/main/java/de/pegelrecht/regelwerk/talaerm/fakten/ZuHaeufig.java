package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Satz;

/** The events are too frequent to count as rare. */
public record ZuHaeufig(Satz satz) implements Begruendet {}
