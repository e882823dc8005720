package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Satz;
import java.time.Duration;

/** A short, unbroken use over midday is averaged over a time of its own. */
public record KurzeNutzung(boolean selten, Duration dauer, Satz satz) implements Begruendet {}
