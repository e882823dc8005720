package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Massstab;

/** The hours over which the trains of a day and of a night are spread. */
public record Zugstunden(double tag, double nacht, String wortlaut) implements Massstab {}
