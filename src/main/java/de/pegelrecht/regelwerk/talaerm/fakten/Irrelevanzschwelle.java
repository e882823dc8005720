package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Massstab;

/** A contribution at least this far below the limit is not relevant. */
public record Irrelevanzschwelle(double abstand, String wortlaut) implements Massstab {}
