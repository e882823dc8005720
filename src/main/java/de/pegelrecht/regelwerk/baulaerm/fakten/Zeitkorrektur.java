package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Massstab;

/** What is taken off a machine's level if it runs for at most so many hours. */
public record Zeitkorrektur(Zeit zeit, double bisStunden, double abzug, String wortlaut) implements Massstab {}
