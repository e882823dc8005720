package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Massstab;

/** An old facility is spared limits on its hours while it exceeds a limit by less than this. */
public record Altanlagenbonus(double wenigerAls, String wortlaut) implements Massstab {}
