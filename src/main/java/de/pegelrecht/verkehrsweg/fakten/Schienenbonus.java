package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Massstab;

/** The Schienenbonus applies to this project. */
public record Schienenbonus(double abschlag, String wortlaut) implements Massstab {}
