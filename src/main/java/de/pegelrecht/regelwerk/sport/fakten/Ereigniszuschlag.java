package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Massstab;

/** What a rare event may add to the limit. */
public record Ereigniszuschlag(double zuschlag, String wortlaut) implements Massstab {}
