package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Massstab;

/** How far from its grounds an installation's traffic is rated. */
public record Verkehrsumkreis(double meter, String wortlaut) implements Massstab {}
