package de.pegelrecht.regelwerk.baumaschine.fakten;

import de.pegelrecht.fakten.Massstab;

/** The correction for a loader whose length is in this class. */
public record Laengenkorrektur(Klasse klasse, double korrektur, String wortlaut) implements Massstab {}
