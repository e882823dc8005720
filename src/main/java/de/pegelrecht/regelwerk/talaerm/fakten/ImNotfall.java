package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Grund;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;
import de.pegelrecht.fakten.Satz;
import org.jspecify.annotations.Nullable;

/** An emergency covers this row; {@code uebrigerBetrieb} is the ground for the rest of the noise, if there is any. */
public record ImNotfall(Pruefpunkt punkt, @Nullable Grund uebrigerBetrieb, Satz satz) implements Punktbezogen {}
