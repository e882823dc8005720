package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Massstab;
import de.pegelrecht.fakten.Uhrzeiten;
import de.pegelrecht.fall.Wochentage;

/** Hours of raised sensitivity on certain days. */
public record Ruhezeit(Wochentage tage, Uhrzeiten uhrzeiten, String wortlaut) implements Massstab {}
