package de.pegelrecht.regelwerk.baumaschine.fakten;

import de.pegelrecht.fakten.Massstab;

/** What a machine in use for more than so many years may exceed its limit by. */
public record Alterszuschlag(int jahre, double zuschlag, String wortlaut) implements Massstab {}
