package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Satz;

/** The Sunday has a Ruhezeit at midday. */
public record Mittagsruhe(boolean selten, Satz satz) implements Begruendet {}
