package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Massstab;
import de.pegelrecht.fakten.Uhrzeiten;

/** Day and night as the law lays them down, and by how many minutes the night may be shifted. */
public record Tageszeiten(Uhrzeiten tag, Uhrzeiten nacht, double verschiebbarUm, String wortlaut) implements Massstab {}
