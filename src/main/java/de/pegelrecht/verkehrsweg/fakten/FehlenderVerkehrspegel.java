package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;

/** A level that the test of an installation's traffic lacks. Unlike a {@code Luecke}, it matters only if no other ground decides. */
public record FehlenderVerkehrspegel(Pruefpunkt punkt, String pfad, String was) implements Punktbezogen {}
