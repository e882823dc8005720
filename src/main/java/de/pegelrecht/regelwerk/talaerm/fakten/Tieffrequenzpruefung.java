package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Antwort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;

/** Low-frequency noise needs a row here; {@code schaedlich} is the authority's finding. */
public record Tieffrequenzpruefung(Pruefpunkt punkt, Antwort schaedlich) implements Punktbezogen {}
