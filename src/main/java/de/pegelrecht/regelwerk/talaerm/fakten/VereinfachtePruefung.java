package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Satz;

/** An approval of an installation that needs no permit under the BImSchG. */
public record VereinfachtePruefung(Satz satz) implements Begruendet {}
