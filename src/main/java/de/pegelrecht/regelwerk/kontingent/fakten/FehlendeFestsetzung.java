package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;

/** A project's quota lacks an input. Unlike a gap in its level, this cannot fail a row that passes without it. */
public record FehlendeFestsetzung(Pruefpunkt punkt, String pfad, String was) implements Punktbezogen {}
