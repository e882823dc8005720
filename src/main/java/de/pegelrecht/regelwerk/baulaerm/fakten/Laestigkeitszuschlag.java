package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Satz;

/** What is added to a machine's mean level for audible tones. */
public record Laestigkeitszuschlag(Maschine maschine, double zuschlag, Satz satz) implements Begruendet {}
