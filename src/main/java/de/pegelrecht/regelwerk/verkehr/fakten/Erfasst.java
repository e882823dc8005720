package de.pegelrecht.regelwerk.verkehr.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Satz;

/** The ordinance applies at this place: the route is new or substantially changed. */
public record Erfasst(Ort ort, Satz satz) implements Begruendet {}
