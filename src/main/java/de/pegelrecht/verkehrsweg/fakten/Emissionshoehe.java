package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Massstab;

/** How far above the lane its sound is taken to start. */
public record Emissionshoehe(double meter, String wortlaut) implements Massstab {}
