package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Massstab;

/** The rise that makes a change substantial. */
public record Erhoehungsschwelle(double dezibel, String wortlaut) implements Massstab {}
