package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Massstab;

/** How far below the Richtwert a project needs no quota; absent where the plan rules that out. */
public record Relevanzabstand(double abstand, String wortlaut) implements Massstab {}
