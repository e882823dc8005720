package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Satz;

/** The machine's Messwerte are averaged arithmetically. */
public record Arithmetisch(Maschine maschine, Satz satz) implements Begruendet {}
