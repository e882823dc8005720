package de.pegelrecht.fakten;

/** What is taken off a measured Beurteilungspegel before it is compared. */
public record Messabschlag(double abschlag, String wortlaut) implements Massstab {}
