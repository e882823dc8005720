package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Massstab;

/** The method by which levels follow from traffic data. Without it they cannot be computed. */
public record Rechenverfahren(Methode methode, String wortlaut) implements Massstab {}
