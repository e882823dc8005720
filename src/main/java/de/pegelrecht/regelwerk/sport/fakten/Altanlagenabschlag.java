package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Massstab;

/** What is taken off the Taktmaximal-Mittelungspegel of an old facility. */
public record Altanlagenabschlag(double abschlag, String wortlaut) implements Massstab {}
