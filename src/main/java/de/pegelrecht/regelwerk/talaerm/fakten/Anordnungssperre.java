package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Massstab;

/** No later order is allowed while the plant raises the level by less than {@code anstieg} and the total exceeds the limit by at most {@code ueberschreitung}. */
public record Anordnungssperre(double anstieg, double ueberschreitung, String wortlaut) implements Massstab {}
