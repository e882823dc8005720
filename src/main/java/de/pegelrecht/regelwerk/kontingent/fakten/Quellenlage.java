package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Schallquelle;

/**
 * Where a project's source lies.
 *
 * @param zugeordnet it is known on which one of the project's Teilflächen
 * @param aufFremderFlaeche some of it lies on land of the plan that the project does not claim
 */
public record Quellenlage(Schallquelle quelle, boolean zugeordnet, boolean aufFremderFlaeche) {}
