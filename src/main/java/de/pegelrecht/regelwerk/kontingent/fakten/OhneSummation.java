package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Satz;

/** The project lies on several Teilflächen and may not add up their quotas. */
public record OhneSummation(Satz satz) implements Begruendet {}
