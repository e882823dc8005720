package de.pegelrecht.regelwerk.sport.fakten;

/** Minutes of use on a Sunday in those three windows, by all facilities together; {@code amStueck} if the daytime use has no break. */
public record Sonntagsnutzung(boolean selten, double inKernzeit, double amTag, double mittags, boolean amStueck) {}
